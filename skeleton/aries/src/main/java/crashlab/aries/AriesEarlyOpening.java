package crashlab.aries;

import crashlab.engine.NotImplementedException;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.lock.Locks;
import crashlab.engine.lock.LoserLocks;
import crashlab.engine.log.LogManager;
import crashlab.engine.recovery.EarlyOpening;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.DirtyPageTable;
import crashlab.engine.table.TransactionTable;

/**
 * Optional: early opening. Leave this file as it is unless your course asks for it. It has a handout of its
 * own.
 */
public final class AriesEarlyOpening implements EarlyOpening {
    private final LogManager log;
    private final BufferPool pool;
    private final Locks locks;
    private final TransactionTable transactions;
    private final DirtyPageTable dirtyPages;

    public AriesEarlyOpening(RecoveryContext context) {
        log = context.log();
        pool = context.pool();
        locks = context.locks();
        transactions = context.transactions();
        dirtyPages = context.dirtyPages();
    }

    /**
     * Redo is over, and every transaction in the table is a loser. Locks for each the bytes of every UPDATE that no
     * CLR has undone. It appends nothing and changes no page.
     *
     * <p>Rule: relock.
     */
    @Override
    public void relock(LoserLocks loserLocks) {
        throw new NotImplementedException("AriesEarlyOpening.relock");
    }

    /**
     * Undoes the newest update that any loser has left, if there is one, with a CLR as in undo. Then each loser that
     * has nothing left gets its END, leaves the table and releases its locks.
     *
     * <p>Beware: new transactions and checkpoints run between two calls, so the table no longer tells who the losers
     * are.
     *
     * <p>Rules: undo-step, losers-only, and those of undo.
     */
    @Override
    public void undoStep() {
        throw new NotImplementedException("AriesEarlyOpening.undoStep");
    }
}
