package crashlab.aries;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.TransactionTable;
import crashlab.engine.table.TxnStatus;
import java.util.List;
import java.util.Map;

/** Forward processing whose checkpoints write the dirty pages only when that is cheap beside the log it saves. */
public final class AriesForward implements ForwardProcessing {
    private static final int LOG_BYTES_WORTH_A_PAGE_WRITE = 1000;

    private final RecoveryContext context;
    private final LogManager log;
    private final TransactionTable transactions;
    private Lsn checkpointBegin = Lsn.NONE;

    public AriesForward(RecoveryContext context) {
        this.context = context;
        this.log = context.log();
        this.transactions = context.transactions();
    }

    @Override
    public void update(TxnId txn, Page page, int offset, Bytes after) {
        Bytes before = page.read(offset, after.length());
        Lsn lsn = log.append(new Update(txn, transactions.lastLsn(txn), page.id(), offset, before, after));
        transactions.setLastLsn(txn, lsn);
        context.dirtyPages().putIfAbsent(page.id(), lsn);
        page.write(offset, after);
        page.setPageLsn(lsn);
    }

    @Override
    public void beforePageWrite(PageId page, Lsn pageLsn) {
        log.flush(pageLsn);
    }

    @Override
    public void commit(TxnId txn) {
        transactions.put(txn, TxnStatus.COMMITTING, log.append(new Commit(txn, transactions.lastLsn(txn))));
        log.flush(transactions.lastLsn(txn));
    }

    @Override
    public void abort(TxnId txn) {
        transactions.put(txn, TxnStatus.ABORTING, log.append(new Abort(txn, transactions.lastLsn(txn))));
        rollbackTo(txn, Lsn.NONE);
    }

    @Override
    public void end(TxnId txn) {
        log.append(new End(txn, transactions.lastLsn(txn)));
        transactions.remove(txn);
        context.locks().releaseAll(txn);
    }

    @Override
    public void rollbackTo(TxnId txn, Lsn savepoint) {
        Rollback.run(context, List.of(txn), savepoint);
    }

    @Override
    public void beginCheckpoint() {
        checkpointBegin = log.append(new BeginCheckpoint());
    }

    @Override
    public void snapshotTables() {
        // The tables are copied at the end, when they are freshest.
    }

    @Override
    public void endCheckpoint() {
        Map<PageId, Lsn> recLsns = context.dirtyPages().snapshot();
        log.flush(log.append(new EndCheckpoint(transactions.snapshot(), recLsns)));
        log.writeMaster(checkpointBegin);
        // The log was just forced, so these writes cost no force. The next checkpoint reaps the gain.
        long behind = checkpointBegin.value()
                - recLsns.values().stream().reduce(checkpointBegin, Lsn::min).value();
        if (behind > (long) LOG_BYTES_WORTH_A_PAGE_WRITE * recLsns.size()) {
            context.pool().flushAll();
        }
    }
}
