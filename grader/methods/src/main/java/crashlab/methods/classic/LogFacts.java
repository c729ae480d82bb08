package crashlab.methods.classic;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.judge.Violation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** What a whole classic log says of its transactions and its last complete checkpoint. It looks at no page. */
public final class LogFacts {
    private final Set<TxnId> committed = new HashSet<>();
    private final Set<TxnId> aborted = new HashSet<>();
    private final Map<TxnId, Lsn> starts = new HashMap<>();
    private final Map<TxnId, Lsn> lastRecords = new HashMap<>();
    private final NavigableSet<TxnId> losers = new TreeSet<>();
    private Lsn checkpoint = Lsn.NONE;
    private Set<TxnId> listed = Set.of();
    private Lsn lastStarted = Lsn.NONE;

    public LogFacts(List<LogEntry> log) {
        LogEntry started = null;
        for (LogEntry entry : log) {
            if (entry.record() instanceof TxnRecord record) {
                note(entry.lsn(), record);
            } else if (entry.record() instanceof ActiveList) {
                started = entry;
                lastStarted = entry.lsn();
            }
            if (started != null && (entry.record() instanceof Checkpoint || entry.record() instanceof EndCkpt)) {
                checkpoint = started.lsn();
                listed = ((ActiveList) started.record()).active();
            }
        }
        losers.addAll(listed);
        lastRecords.keySet().stream().filter(this::loggedSinceCheckpoint).forEach(losers::add);
        losers.removeAll(committed);
        losers.removeAll(aborted);
    }

    /** The CHECKPOINT or START_CKPT of the last complete checkpoint. */
    public Lsn checkpoint() {
        return checkpoint;
    }

    /** The violation, with a hint about a START_CKPT that has no END_CKPT if the log ends in such a checkpoint. */
    public Violation mindingCheckpoint(Violation violation) {
        return lastStarted.isAfter(checkpoint)
                ? violation.hint("The START_CKPT at " + lastStarted
                        + " has no END_CKPT, so it promises nothing. Did you take it for the last complete checkpoint?")
                : violation;
    }

    /** The transactions that this checkpoint lists. */
    public Set<TxnId> listed() {
        return listed;
    }

    /** The unfinished transactions that the checkpoint lists or that have a record after it. */
    public NavigableSet<TxnId> losers() {
        return losers;
    }

    public boolean committed(TxnId txn) {
        return committed.contains(txn);
    }

    public boolean loggedSinceCheckpoint(TxnId txn) {
        return lastRecords.getOrDefault(txn, Lsn.NONE).isAfter(checkpoint);
    }

    /** The transaction's START; none if the log's beginning is cut off. */
    public Lsn start(TxnId txn) {
        return starts.getOrDefault(txn, Lsn.NONE);
    }

    /** What became of a transaction, in words. */
    public String fate(TxnId txn) {
        if (committed.contains(txn) || aborted.contains(txn)) {
            return txn + " has its " + (committed.contains(txn) ? "COMMIT" : "ABORT");
        }
        return txn + (losers.contains(txn) ? " has no COMMIT" : " was over before the checkpoint at " + checkpoint);
    }

    private void note(Lsn lsn, TxnRecord record) {
        lastRecords.put(record.txn(), lsn);
        if (record instanceof LogRecord.Start) {
            starts.put(record.txn(), lsn);
        } else if (record instanceof Committed) {
            committed.add(record.txn());
        } else if (record instanceof Aborted) {
            aborted.add(record.txn());
        }
    }
}
