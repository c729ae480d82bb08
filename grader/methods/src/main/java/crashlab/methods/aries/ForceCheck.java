package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rules;
import crashlab.replay.judge.TxnHistory;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;

/** What must reach the disk, and what must not be forced there, under steal and no-force. */
record ForceCheck(History history) implements Check.OfOneCall {

    @Override
    public void see(Event event) {
        if (event instanceof Event.Device device && device.op() instanceof DeviceOp.PageWrite write) {
            checkPageWrite(write);
        } else if (event instanceof Event.Finished) {
            checkCommit();
        }
    }

    private void checkPageWrite(DeviceOp.PageWrite write) {
        Step step = history.step();
        if (step instanceof Step.Commit
                || step instanceof Step.End
                || (step instanceof Step.Write own && own.page().equals(write.page()))) {
            history.depart(
                    Rules.NO_FORCE.broken(write.page() + " stays in the pool", write.page() + " was written to disk"));
        }
        Lsn pageLsn = write.image().pageLsn();
        if (pageLsn.isAfter(history.storage().durableLsn())) {
            throw Rules.WRITE_AHEAD
                    .broken(
                            "the log is durable up to " + pageLsn + ", the pageLSN of " + write.page(),
                            write.page() + " was written while "
                                    + history.storage().durability())
                    .blaming(Aries.FORWARD.name());
        }
    }

    private void checkCommit() {
        if (history.step() instanceof Step.Commit commit) {
            TxnHistory txn = history.txn(commit.txn());
            Lsn lsn = txn.row().lastLsn();
            if (lsn.isAfter(history.storage().durableLsn())) {
                String expected = "the log is durable up to the COMMIT at " + lsn;
                String actual = history.storage().durability();
                if (!txn.standingUpdates().isEmpty()) {
                    throw Rules.COMMIT_DURABLE.broken(expected, actual);
                }
                history.depart(Rules.EMPTY_COMMIT.broken(expected, actual));
            }
        }
    }
}
