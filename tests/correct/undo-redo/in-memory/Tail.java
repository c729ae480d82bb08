package crashlab.undoredo;

import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Start;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.TwoWayLog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A copy of as much of the log as a restart needs. */
final class Tail {
    private final List<LogRecord> records = new ArrayList<>();
    private final Set<TxnId> started = new HashSet<>();
    private final Set<TxnId> finished = new HashSet<>();
    private Set<TxnId> listed = Set.of();
    private int sinceCheckpoint = -1;

    Tail(TwoWayLog log) {
        for (LogEntry entry : log.scanBackward()) {
            LogRecord record = entry.record();
            if (sinceCheckpoint < 0
                    && record instanceof ActiveList list
                    && (list instanceof Checkpoint || records.contains(new EndCkpt()))) {
                sinceCheckpoint = records.size();
                listed = list.active();
            }
            records.add(record);
            if (record instanceof Start start) {
                started.add(start.txn());
            } else if (record instanceof Committed || record instanceof Aborted) {
                finished.add(((TxnRecord) record).txn());
            }
            if (sinceCheckpoint >= 0
                    && listed.stream().filter(txn -> !finished.contains(txn)).allMatch(started::contains)) {
                break;
            }
        }
    }

    boolean committed(TxnId txn) {
        return records.contains(new Committed(txn));
    }

    Set<TxnId> losers() {
        Set<TxnId> losers = new HashSet<>(listed);
        for (LogRecord record : sinceCheckpoint()) {
            if (record instanceof TxnRecord own) {
                losers.add(own.txn());
            }
        }
        losers.removeAll(finished);
        return losers;
    }

    List<LogRecord> newestFirst() {
        return records;
    }

    List<LogRecord> oldestFirst() {
        return reversed(records);
    }

    List<LogRecord> sinceCheckpoint() {
        return reversed(sinceCheckpoint < 0 ? records : records.subList(0, sinceCheckpoint));
    }

    private static List<LogRecord> reversed(List<LogRecord> list) {
        List<LogRecord> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }
}
