package crashlab.methods.classic;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.devices.DiskState;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rule;
import crashlab.replay.judge.Rules;
import crashlab.replay.judge.Violation;
import crashlab.replay.method.Policy;
import crashlab.replay.scenario.Cell;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What must be on disk before a COMMIT, an ABORT or a checkpoint is logged, and before its call returns. */
public final class DurabilityCheck implements Check {
    private static final String SYNC_HINT =
            "The page was written, by you or by an eviction, but a write is durable only after a sync.";

    private final History history;
    private final Policy policy;
    // Versions of each page, counted in changes since this run began.
    private final Map<PageId, Integer> inPool = new TreeMap<>();
    private final Map<PageId, Integer> written = new HashMap<>();
    private final Map<PageId, Integer> synced = new HashMap<>();
    private Map<PageId, Integer> atCheckpointStart = Map.of();

    // An ABORT before any restoring may be a slip of order, or an abort that restores nothing. Its return tells which.
    private @Nullable Violation unlessNeverRestored;

    public DurabilityCheck(History history, Policy policy) {
        this.history = history;
        this.policy = policy;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Changed changed) {
            inPool.merge(changed.page(), 1, Integer::sum);
        } else if (event instanceof Event.Device device) {
            if (device.op() instanceof DeviceOp.PageWrite write) {
                written.put(write.page(), inPool.getOrDefault(write.page(), 0));
            } else if (device.op() instanceof DeviceOp.DataSync) {
                synced.putAll(written);
            }
        } else if (event instanceof Event.Appended appended) {
            checkBefore(appended.record());
        } else if (event instanceof Event.Finished && history.phase() == Phase.STEP) {
            if (unlessNeverRestored != null) {
                throw unlessNeverRestored;
            }
            history.appendedInCall().forEach(this::checkDurable);
        }
    }

    // A background flush may follow any append, so the pages must be safe by the append and not only by the flush.
    private void checkBefore(LogRecord record) {
        if (record instanceof StartCkpt) {
            atCheckpointStart = new TreeMap<>(inPool);
        } else if (record instanceof Checkpoint || (record instanceof EndCkpt && !policy.forces())) {
            (record instanceof Checkpoint ? inPool : atCheckpointStart).forEach((page, version) -> {
                if (synced.getOrDefault(page, 0) < version) {
                    Violation violation = ClassicRules.CHECKPOINT_FLUSHES.broken(
                            "the changes to " + page + " are durable before " + record, "a crash now loses some");
                    throw written.getOrDefault(page, 0) < version ? violation : violation.hint(SYNC_HINT);
                }
            });
        } else if (record instanceof Committed commit && policy.forces()) {
            requireOnDisk(
                    ClassicRules.FORCE, commit, (cell, old) -> history.actualBytes(cell.page(), cell.offset(), 1));
        } else if (record instanceof Aborted abort && policy.flushesRollback()) {
            requireOnDisk(ClassicRules.ROLLBACK_DURABLE, abort, (cell, old) -> old.at(cell));
        }
    }

    private void requireOnDisk(Rule rule, TxnRecord closing, BiFunction<Cell, Image, Bytes> wanted) {
        DiskState disk = history.storage().disk();
        Image.firstOfEachByte(Image.before(history.txn(closing.txn()).records()))
                .forEach((cell, old) -> {
                    Bytes right = wanted.apply(cell, old);
                    Bytes lastWritten = disk.page(cell.page()).data().slice(cell.offset(), 1);
                    Bytes lastSynced = disk.syncedPage(cell.page()).data().slice(cell.offset(), 1);
                    if (!lastWritten.equals(right) || !lastSynced.equals(right)) {
                        Violation violation = rule.broken(
                                Image.name(cell) + " is durably " + right + " before " + closing + " is appended",
                                "a crash now can leave " + (lastWritten.equals(right) ? lastSynced : lastWritten));
                        boolean inPool = history.actualBytes(cell.page(), cell.offset(), 1)
                                .equals(right);
                        if (inPool || history.phase() != Phase.STEP) {
                            throw lastWritten.equals(right) ? violation.hint(SYNC_HINT) : violation;
                        }
                        unlessNeverRestored =
                                violation.hint("The ABORT says that the rollback is finished, so it comes last.");
                    }
                });
    }

    private void checkDurable(LogEntry entry) {
        LogRecord record = entry.record();
        boolean promised = record instanceof Committed || record instanceof Checkpoint || record instanceof EndCkpt;
        if (promised && entry.lsn().isAfter(history.storage().durableLsn())) {
            String expected = "the log is durable up to " + entry;
            if (record instanceof Committed commit
                    && history.txn(commit.txn()).records().stream()
                            .anyMatch(own -> own.record() instanceof ClassicRecord.OfPage)) {
                throw Rules.COMMIT_DURABLE.broken(expected, history.storage().durability());
            }
            history.depart((record instanceof Committed ? Rules.EMPTY_COMMIT : ClassicRules.CHECKPOINT_DURABLE)
                    .broken(expected, history.storage().durability()));
        }
    }
}
