package crashlab.methods.aries;

import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rules;
import crashlab.replay.judge.TxnHistory;
import crashlab.replay.trace.Event;
import java.util.ArrayList;
import java.util.List;

/** Locks are held as long as they must be, and no longer. */
final class LockCheck implements Check.OfOneCall {
    private final History history;
    // Only an END or a release in this call can have put a transaction in the wrong.
    private final List<TxnId> touched = new ArrayList<>();

    LockCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.LockHolder holder) {
            touched.add(holder.txn());
        } else if (event instanceof Event.Appended appended && appended.record() instanceof End end) {
            touched.add(end.txn());
        } else if (event instanceof Event.Finished && !touched.isEmpty()) {
            touched.forEach(this::check);
            touched.clear();
        }
    }

    private void check(TxnId txn) {
        TxnHistory known = history.txn(txn);
        if (known.holdsLocks() && known.ended()) {
            throw Rules.LOCKS.broken(txn + " has ended and holds no lock", "it still holds its locks");
        } else if (!known.holdsLocks()
                && !known.ended()
                && known.row().status() == TxnStatus.RUNNING
                && !history.forgotten().contains(txn)) {
            throw Rules.LOCKS.broken(txn + " is running and holds its locks", "they were released");
        }
    }
}
