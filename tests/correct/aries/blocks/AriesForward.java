package crashlab.aries;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** Copies the tables at the last moment, rolls back recursively, and forces the log a little more than it must. */
public final class AriesForward extends Worker implements ForwardProcessing {
    private Lsn begin;

    public AriesForward(RecoveryContext context) {
        super(context);
    }

    @Override
    public void update(TxnId txn, Page page, int offset, Bytes after) {
        Lsn lsn = log.append(
                new Update(txn, txns.lastLsn(txn), page.id(), offset, page.read(offset, after.length()), after));
        change(page.id(), offset, after, lsn);
        pages.putIfAbsent(page.id(), lsn);
        txns.setLastLsn(txn, lsn);
    }

    @Override
    public void beforePageWrite(PageId page, Lsn pageLsn) {
        log.flush(pageLsn);
    }

    @Override
    public void commit(TxnId txn) {
        log.flush(txns.lastLsn(txn));
        Lsn lsn = log.append(new Commit(txn, txns.lastLsn(txn)));
        log.flush(lsn);
        txns.put(txn, TxnStatus.COMMITTING, lsn);
    }

    @Override
    public void abort(TxnId txn) {
        txns.put(txn, TxnStatus.ABORTING, log.append(new Abort(txn, txns.lastLsn(txn))));
        rollbackTo(txn, Lsn.NONE);
        log.flush(txns.lastLsn(txn));
    }

    @Override
    public void end(TxnId txn) {
        finish(txn);
    }

    @Override
    public void rollbackTo(TxnId txn, Lsn savepoint) {
        rollBack(txns.lastLsn(txn), savepoint);
    }

    @Override
    public void beginCheckpoint() {
        begin = log.append(new BeginCheckpoint());
    }

    @Override
    public void snapshotTables() {
        log.flush(begin);
    }

    @Override
    public void endCheckpoint() {
        Map<TxnId, TxnEntry> rows = new TreeMap<>(Comparator.reverseOrder());
        rows.putAll(txns.snapshot());
        rows.values().removeIf(row -> row.lastLsn().isNone());
        log.flush(log.append(new EndCheckpoint(rows, pages.snapshot())));
        log.writeMaster(begin);
    }

    private void rollBack(Lsn from, Lsn savepoint) {
        if (from.value() > savepoint.value()) {
            rollBack(stepBack(from), savepoint);
        }
    }
}
