package crashlab.methods.classic;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Violation;
import crashlab.replay.method.Policy;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** When a page may be written: write-ahead, no-steal and no-force. */
public final class BufferPolicyCheck implements Check {
    private static final Lsn NEVER = new Lsn(Long.MAX_VALUE);

    private final History history;
    private final Policy policy;
    private final Map<PageId, Lsn> lastRecords = new HashMap<>();
    private final Map<PageId, Lsn> neededOnDisk = new HashMap<>();
    private final Set<PageId> changedWhilePinned = new HashSet<>();
    private Lsn commitOfCall = NEVER;
    private @Nullable PageId justWritten;

    public BufferPolicyCheck(History history, Policy policy) {
        this.history = history;
        this.policy = policy;
    }

    @Override
    public void see(Event event) {
        if (justWritten != null && !(event instanceof Event.Evicted) && mustLeavePagesInPool()) {
            history.depart(ClassicRules.NO_FORCE.broken(
                    justWritten + " stays in the pool until its frame is needed",
                    justWritten + " was written to disk"));
        }
        justWritten = null;
        if (event instanceof Event.Began) {
            commitOfCall = NEVER;
        } else if (event instanceof Event.Appended appended) {
            note(appended);
        } else if (event instanceof Event.Changed changed) {
            changedWhilePinned.add(changed.page());
            require(changed.page());
        } else if (event instanceof Event.Unpinned unpinned) {
            changedWhilePinned.remove(unpinned.page());
        } else if (event instanceof Event.Device device && device.op() instanceof DeviceOp.PageWrite write) {
            checkLogIsAhead(write);
            justWritten = write.page();
        }
    }

    private void note(Event.Appended appended) {
        if (appended.record() instanceof Committed) {
            commitOfCall = appended.lsn();
            neededOnDisk.replaceAll((page, needed) -> needed.equals(NEVER) ? commitOfCall : needed);
        } else if (appended.record() instanceof ClassicRecord.OfPage change) {
            lastRecords.put(change.page(), appended.lsn());
            if (changedWhilePinned.contains(change.page())) {
                require(change.page());
            }
        }
    }

    /** Notes the record that must be durable before the page, as it is now, may be written. */
    private void require(PageId page) {
        boolean needsCommit = !policy.steals() && !RestartLogCheck.isRestarting(history);
        neededOnDisk.put(page, needsCommit ? commitOfCall : lastRecords.getOrDefault(page, Lsn.NONE));
    }

    private void checkLogIsAhead(DeviceOp.PageWrite write) {
        Lsn needed = neededOnDisk.getOrDefault(write.page(), Lsn.NONE);
        if (needed.isAfter(history.storage().durableLsn())) {
            String actual =
                    write.page() + " was written while " + history.storage().durability();
            if (!policy.steals()) {
                throw ClassicRules.NO_STEAL.broken(
                        "the COMMIT of every change on " + write.page() + " is durable first", actual);
            }
            Violation violation = ClassicRules.WRITE_AHEAD.broken(
                    "the log is durable up to " + needed + ", the last record for " + write.page(), actual);
            Lsn pageLsn = write.image().pageLsn();
            throw pageLsn.isBefore(needed)
                    ? violation.hint("The page's pageLSN is " + (pageLsn.isNone() ? "Lsn.NONE" : pageLsn)
                            + ". It is all that the pool can tell beforePageWrite about the page's records.")
                    : violation.blaming(ClassicMethod.FORWARD);
        }
    }

    private boolean mustLeavePagesInPool() {
        Step step = history.step();
        return !policy.forces()
                && step instanceof Step.OfTxn
                && !(step instanceof Step.Abort && policy.flushesRollback());
    }
}
