package crashlab.writtenlogs.restart;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The LSNs that a record points at, for a log that is renumbered. */
public final class Pointers {
    private Pointers() {}

    /** The record with each of its pointers replaced. A checkpoint drops a transaction that is left with no record. */
    public static LogRecord replaced(LogRecord record, UnaryOperator<Lsn> by) {
        if (record instanceof Update it) {
            return new Update(it.txn(), by.apply(it.prevLsn()), it.page(), it.offset(), it.before(), it.after());
        } else if (record instanceof Clr it) {
            Lsn prev = by.apply(it.prevLsn());
            Lsn undoNext = by.apply(it.undoNext());
            return new Clr(it.txn(), prev, it.page(), it.offset(), it.after(), by.apply(it.undoes()), undoNext);
        } else if (record instanceof Commit it) {
            return new Commit(it.txn(), by.apply(it.prevLsn()));
        } else if (record instanceof Abort it) {
            return new Abort(it.txn(), by.apply(it.prevLsn()));
        } else if (record instanceof End it) {
            return new End(it.txn(), by.apply(it.prevLsn()));
        } else if (record instanceof EndCheckpoint it) {
            Map<TxnId, TxnEntry> transactions = new TreeMap<>(it.transactions());
            Map<PageId, Lsn> dirtyPages = new TreeMap<>(it.dirtyPages());
            transactions.replaceAll((txn, row) -> new TxnEntry(row.status(), by.apply(row.lastLsn())));
            transactions.values().removeIf(row -> row.lastLsn().isNone());
            dirtyPages.replaceAll((page, recLsn) -> by.apply(recLsn));
            return new EndCheckpoint(transactions, dirtyPages);
        }
        return record;
    }
}
