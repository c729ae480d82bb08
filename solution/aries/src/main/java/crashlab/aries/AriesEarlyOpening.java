package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.lock.Locks;
import crashlab.engine.lock.LoserLocks;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.recovery.EarlyOpening;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.DirtyPageTable;
import crashlab.engine.table.TransactionTable;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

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
    // BEGIN SOLUTION
    private final NavigableMap<Lsn, Update> toUndo = new TreeMap<>();
    private final Map<TxnId, Integer> updatesLeft = new TreeMap<>();
    // END SOLUTION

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
        // BEGIN SOLUTION relock
        transactions.snapshot().forEach((loser, row) -> {
            updatesLeft.put(loser, 0);
            Lsn next = row.lastLsn();
            while (!next.isNone()) {
                TxnRecord record = (TxnRecord) log.read(next);
                if (record instanceof Update update) {
                    loserLocks.lock(
                            loser,
                            update.page(),
                            update.offset(),
                            update.after().length());
                    toUndo.put(next, update);
                    updatesLeft.merge(loser, 1, Integer::sum);
                }
                next = record instanceof Clr clr ? clr.undoNext() : record.prevLsn();
            }
        });
        // END SOLUTION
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
        // BEGIN SOLUTION undoStep
        Map.Entry<Lsn, Update> newest = toUndo.pollLastEntry();
        if (newest != null) {
            compensate(newest.getKey(), newest.getValue());
        }
        List<TxnId> done = updatesLeft.keySet().stream()
                .filter(loser -> updatesLeft.getOrDefault(loser, 0) == 0)
                .toList();
        done.forEach(this::end);
        // END SOLUTION
    }

    // BEGIN SOLUTION
    private void compensate(Lsn undone, Update update) {
        TxnId txn = update.txn();
        Lsn prevLsn = transactions.lastLsn(txn);
        try (Page page = pool.pin(update.page())) {
            Lsn clr = log.append(
                    new Clr(txn, prevLsn, page.id(), update.offset(), update.before(), undone, update.prevLsn()));
            page.write(update.offset(), update.before());
            page.setPageLsn(clr);
            dirtyPages.putIfAbsent(page.id(), clr);
            transactions.setLastLsn(txn, clr);
        }
        updatesLeft.merge(txn, -1, Integer::sum);
    }

    private void end(TxnId loser) {
        log.append(new End(loser, transactions.lastLsn(loser)));
        transactions.remove(loser);
        locks.releaseAll(loser);
        updatesLeft.remove(loser);
    }
    // END SOLUTION
}
