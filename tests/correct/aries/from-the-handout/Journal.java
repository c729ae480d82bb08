package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.TxnStatus;

/** Appends transaction records, and keeps the pages and both tables in step with them. */
final class Journal {
    private final RecoveryContext context;

    Journal(RecoveryContext context) {
        this.context = context;
    }

    /** Appends the record and makes it the last one of its transaction. */
    Lsn append(TxnRecord record) {
        Lsn lsn = context.log().append(record);
        context.transactions().setLastLsn(record.txn(), lsn);
        return lsn;
    }

    /** Logs a change, then makes it on the pinned page. */
    void change(Page page, PageRecord record) {
        Lsn lsn = append(record);
        page.write(record.offset(), record.after());
        page.setPageLsn(lsn);
        context.dirtyPages().putIfAbsent(page.id(), lsn);
    }

    /** Appends ABORT and marks the transaction as aborting. */
    void markAborted(TxnId txn) {
        append(new Abort(txn, lastLsn(txn)));
        context.transactions().setStatus(txn, TxnStatus.ABORTING);
    }

    /** Appends END and forgets the transaction and its locks. */
    void end(TxnId txn) {
        context.log().append(new End(txn, lastLsn(txn)));
        context.transactions().remove(txn);
        context.locks().releaseAll(txn);
    }

    /** Undoes the record at {@code lsn} if it is an update, and returns where the rollback goes on. */
    Lsn stepBack(Lsn lsn) {
        TxnRecord record = (TxnRecord) context.log().read(lsn);
        if (record instanceof Clr clr) {
            return clr.undoNext();
        }
        if (record instanceof Update update) {
            TxnId txn = update.txn();
            try (Page page = context.pool().pin(update.page())) {
                change(
                        page,
                        new Clr(
                                txn,
                                lastLsn(txn),
                                update.page(),
                                update.offset(),
                                update.before(),
                                lsn,
                                update.prevLsn()));
            }
        }
        return record.prevLsn();
    }

    Lsn lastLsn(TxnId txn) {
        return context.transactions().lastLsn(txn);
    }
}
