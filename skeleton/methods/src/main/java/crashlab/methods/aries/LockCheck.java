package crashlab.methods.aries;

import crashlab.engine.TxnId;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rules;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Locks are held as long as they must be, and no longer. */
final class LockCheck implements Check {
    private final History history;

    private final Set<TxnId> runningWriters = new TreeSet<>();

    LockCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Finished finished) {

            checkLocks(finished.lockHolders());
        }
    }

    private void checkLocks(List<TxnId> holders) {
        if (history.step() instanceof Step.Write write) {
            runningWriters.add(write.txn());
        } else if (history.step() instanceof Step.OfTxn step
                && history.txn(step.txn()).row().status() != TxnStatus.RUNNING) {
            runningWriters.remove(step.txn());
        }
        for (TxnId holder : holders) {
            if (!history.isOpen(holder)) {
                throw Rules.LOCKS.broken(holder + " has ended and holds no lock", "it still holds its locks");
            }
        }
        for (TxnId writer : runningWriters) {
            if (Collections.binarySearch(holders, writer) < 0) {
                throw Rules.LOCKS.broken(writer + " is running and holds its locks", "they were released");
            }
        }
    }
}
