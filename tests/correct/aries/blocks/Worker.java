package crashlab.aries;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.lock.Locks;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.DirtyPageTable;
import crashlab.engine.table.TransactionTable;
import java.util.Map;

/** The engine's parts, and the steps that several tasks need. */
abstract class Worker {
    /** The kinds of record that a rollback tells apart. */
    enum Kind {
        UPDATE,
        CLR,
        OTHER
    }

    private static final Map<Class<?>, Kind> KINDS = Map.of(Update.class, Kind.UPDATE, Clr.class, Kind.CLR);
    private static int recordsUndone;

    final LogManager log;
    final BufferPool pool;
    final Locks locks;
    final TransactionTable txns;
    final DirtyPageTable pages;

    Worker(RecoveryContext context) {
        log = context.log();
        pool = context.pool();
        locks = context.locks();
        txns = context.transactions();
        pages = context.dirtyPages();
    }

    /** Undoes the record if it is an update, and returns the next one to look at. */
    Lsn stepBack(Lsn lsn) {
        switch (KINDS.getOrDefault(log.read(lsn).getClass(), Kind.OTHER)) {
            case CLR:
                return ((Clr) log.read(lsn)).undoNext();
            case UPDATE:
                Update update = (Update) log.read(lsn);
                Lsn clr = log.append(new Clr(
                        update.txn(),
                        txns.lastLsn(update.txn()),
                        update.page(),
                        update.offset(),
                        update.before(),
                        lsn,
                        update.prevLsn()));
                if (!pages.contains(update.page())) {
                    pages.put(update.page(), clr);
                }
                change(update.page(), update.offset(), update.before(), clr);
                txns.setLastLsn(update.txn(), clr);
                System.out.printf("undo %d: %s%n", ++recordsUndone, update.page());
                return update.prevLsn();
            default:
                return ((TxnRecord) log.read(lsn)).prevLsn();
        }
    }

    void change(PageId id, int offset, Bytes bytes, Lsn lsn) {
        Page page = pool.pin(id);
        try {
            page.write(offset, bytes);
            page.setPageLsn(lsn);
        } finally {
            page.close();
        }
    }

    void finish(TxnId txn) {
        Lsn last = txns.lastLsn(txn);
        txns.remove(txn);
        log.flush(log.append(new End(txn, last)));
        locks.releaseAll(txn);
    }
}
