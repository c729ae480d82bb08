package crashlab.engine.live;

import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.lock.Locks;
import crashlab.engine.log.LogManager;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.DirtyPageTable;
import crashlab.engine.table.TransactionTable;
import java.util.HashSet;
import java.util.Set;

/**
 * The engine as forward processing sees it. A solution may release locks at the finish of its commit, when the force
 * is still to come. Such a release is put off, so that nobody reads what a crash could still take back.
 */
final class CommitLocks {
    private final Set<TxnId> undurable = new HashSet<>();
    private final Set<TxnId> putOff = new HashSet<>();

    RecoveryContext around(RecoveryContext engine) {
        Locks locks = txn -> {
            if (undurable.contains(txn)) {
                putOff.add(txn);
            } else {
                engine.locks().releaseAll(txn);
            }
        };
        return new Context(engine.log(), engine.pool(), locks, engine.transactions(), engine.dirtyPages());
    }

    void committing(TxnId txn) {
        undurable.add(txn);
    }

    void durable(TxnId txn, Locks locks) {
        undurable.remove(txn);
        if (putOff.remove(txn)) {
            locks.releaseAll(txn);
        }
    }

    private record Context(
            LogManager log, BufferPool pool, Locks locks, TransactionTable transactions, DirtyPageTable dirtyPages)
            implements RecoveryContext {}
}
