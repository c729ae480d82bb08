package crashlab.replay.judge;

import crashlab.engine.Lsn;
import crashlab.engine.sim.DeviceOp;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;

/** What must reach the disk, and what must not be forced there, under steal and no-force. */
public final class ForceCheck implements Check {
    private static final int FORCING_UPDATES_ALLOWED_IN_A_ROW = 2;

    private final History history;
    private boolean forcedInCall;
    private boolean wrotePageInCall;
    private int forcingUpdates;

    public ForceCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Began) {
            forcedInCall = false;
            wrotePageInCall = false;
        } else if (event instanceof Event.LogForced) {
            forcedInCall = true;
        } else if (event instanceof Event.Device device && device.op() instanceof DeviceOp.PageWrite write) {
            wrotePageInCall = true;
            checkPageWrite(write);
        } else if (event instanceof Event.Finished) {
            checkCommit();
            countForces();
        }
    }

    private void checkPageWrite(DeviceOp.PageWrite write) {
        Step step = history.step();
        if (step instanceof Step.Commit
                || step instanceof Step.End
                || (step instanceof Step.Write own && own.page().equals(write.page()))) {
            throw Rules.NO_FORCE.broken(write.page() + " stays in the pool", write.page() + " was written to disk");
        }
        Lsn pageLsn = write.image().pageLsn();
        if (pageLsn.isAfter(history.storage().durableLsn())) {
            throw Rules.WRITE_AHEAD.broken(
                    "the log is durable up to " + pageLsn + ", the pageLSN of " + write.page(),
                    write.page() + " was written while " + history.storage().durability());
        }
    }

    private void checkCommit() {
        if (history.step() instanceof Step.Commit commit) {
            Lsn lsn = history.txn(commit.txn()).row().lastLsn();
            if (lsn.isAfter(history.storage().durableLsn())) {
                throw Rules.COMMIT_DURABLE.broken(
                        "the log is durable up to the COMMIT at " + lsn,
                        history.storage().durability());
            }
        }
    }

    private void countForces() {
        boolean ownForce =
                forcedInCall && !wrotePageInCall && !history.life().setup().eagerFlusher();
        forcingUpdates = history.step() instanceof Step.Write && ownForce ? forcingUpdates + 1 : 0;
        if (forcingUpdates > FORCING_UPDATES_ALLOWED_IN_A_ROW) {
            throw Rules.FEW_FORCES.broken("the records wait in the log's tail", "each of these updates forced the log");
        }
    }
}
