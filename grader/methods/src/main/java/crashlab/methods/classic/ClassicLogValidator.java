package crashlab.methods.classic;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.method.Policy;
import crashlab.replay.scenario.Impossibility;
import crashlab.replay.scenario.InitialState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Refuses a given classic log whose transactions or checkpoints are out of order. It looks at no value. */
final class ClassicLogValidator {
    private final Policy policy;
    private final Set<TxnId> active = new TreeSet<>();
    private final Map<TxnId, String> finished = new HashMap<>();
    private @Nullable StartCkpt running;

    private ClassicLogValidator(Policy policy) {
        this.policy = policy;
    }

    static void requirePossible(InitialState initial, Policy policy) {
        ClassicLogValidator log = new ClassicLogValidator(policy);
        Lsn last = Lsn.NONE;
        for (LogEntry entry : initial.log()) {
            last = entry.lsn();
            if (entry.record() instanceof TxnRecord record) {
                log.ofTransaction(last, record);
            } else if (entry.record() instanceof ActiveList list) {
                log.ofList(last, list);
            } else if (entry.record() instanceof EndCkpt) {
                log.ofEnd(last);
            }
        }
        for (Map.Entry<PageId, PageImage> page : initial.disk().entrySet()) {
            if (page.getValue().pageLsn().isAfter(last)) {
                throw Impossibility.ofDisk(initial, page.getKey(), last, "its pageLSN is past the end of the log");
            }
        }
    }

    private void ofTransaction(Lsn lsn, TxnRecord record) {
        TxnId txn = record.txn();
        if (finished.containsKey(txn)) {
            throw Impossibility.ofRecord(lsn, txn + finished.get(txn));
        } else if (active.add(txn) != record instanceof LogRecord.Start) {
            throw Impossibility.ofRecord(
                    lsn, txn + (record instanceof LogRecord.Start ? " has started already" : " has no START"));
        } else if (record instanceof Committed || record instanceof Aborted) {
            active.remove(txn);
            finished.put(txn, " has finished at " + lsn);
        }
    }

    private void ofList(Lsn lsn, ActiveList list) {
        running = list instanceof StartCkpt start ? start : null;
        for (TxnId txn : list.active()) {
            if (!active.contains(txn)) {
                throw Impossibility.ofRecord(
                        lsn, "the checkpoint lists " + txn + ", which" + finished.getOrDefault(txn, " has no START"));
            }
        }
        for (TxnId txn : List.copyOf(active)) {
            if (!list.active().contains(txn)) {
                if (policy.logsAbort()) {
                    throw Impossibility.ofRecord(lsn, "the checkpoint omits " + txn + ", which is active");
                }
                active.remove(txn);
                finished.put(txn, " has rolled back, as the checkpoint at " + lsn + " omits it");
            }
        }
    }

    private void ofEnd(Lsn lsn) {
        if (running == null) {
            throw Impossibility.ofRecord(lsn, "it has no START_CKPT of its own");
        }
        for (TxnId txn : running.active()) {
            if (policy.forces() && active.contains(txn)) {
                throw Impossibility.ofRecord(lsn, "its START_CKPT lists " + txn + ", which has not finished");
            }
        }
        running = null;
    }
}
