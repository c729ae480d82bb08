package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.recovery.RecoveryContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** Appends all of a rollback's CLRs before it touches a page, so one force covers every eviction. */
final class Rollback {
    private Rollback() {}

    static void run(RecoveryContext context, Collection<TxnId> txns, Lsn savepoint) {
        PageBatch batch = new PageBatch(context);
        Queue<Lsn> toUndo = new PriorityQueue<>(Comparator.reverseOrder());
        txns.forEach(txn -> toUndo.add(context.transactions().lastLsn(txn)));
        while (!toUndo.isEmpty() && toUndo.element().isAfter(savepoint)) {
            Lsn lsn = toUndo.remove();
            TxnRecord record = (TxnRecord) context.log().read(lsn);
            if (record instanceof Update update) {
                Lsn prev = context.transactions().lastLsn(update.txn());
                Clr clr = new Clr(
                        update.txn(), prev, update.page(), update.offset(), update.before(), lsn, update.prevLsn());
                Lsn at = context.log().append(clr);
                context.transactions().setLastLsn(update.txn(), at);
                batch.add(at, clr);
            }
            toUndo.add(record instanceof Clr clr ? clr.undoNext() : record.prevLsn());
        }
        // A dirty page is in the pool, so it is served before a miss can evict it.
        batch.apply(Comparator.comparing(page -> !context.pool().isDirty(page)));
    }
}
