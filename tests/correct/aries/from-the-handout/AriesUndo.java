package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.UndoPass;
import crashlab.engine.table.TransactionTable;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Task 5: undo. It rolls the losers back together, in one backward sweep of the log. */
public final class AriesUndo implements UndoPass {
    private final TransactionTable transactions;
    private final Journal journal;

    public AriesUndo(RecoveryContext context) {
        journal = new Journal(context);
        transactions = context.transactions();
    }

    /**
     * Every transaction in the table is a loser: it is aborting, and holds a lock that keeps new transactions out.
     * Always take the largest outstanding LSN among all losers. An UPDATE gets a CLR, which is applied to its page.
     * A CLR is never undone, only followed. A loser with nothing left gets its END, leaves the table and releases its
     * locks. It may have had nothing left from the start.
     *
     * <p>Rules: undo-order, undo-once, clr-fields, clr-undo-next, losers-end, prev-lsn, page-matches-log, rec-lsn,
     * transaction-table, locks, unpin.
     */
    @Override
    public void undo() {
        NavigableMap<Lsn, TxnId> outstanding = new TreeMap<>();
        transactions.snapshot().forEach((txn, row) -> continueAt(outstanding, txn, row.lastLsn()));
        while (!outstanding.isEmpty()) {
            Map.Entry<Lsn, TxnId> newest = outstanding.pollLastEntry();
            continueAt(outstanding, newest.getValue(), journal.stepBack(newest.getKey()));
        }
    }

    private void continueAt(Map<Lsn, TxnId> outstanding, TxnId txn, Lsn next) {
        if (next.isNone()) {
            journal.end(txn);
        } else {
            outstanding.put(next, txn);
        }
    }
}
