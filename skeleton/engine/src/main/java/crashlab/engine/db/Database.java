package crashlab.engine.db;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.device.DataDevice;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogManager;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.DirtyPageTable;
import crashlab.engine.table.TransactionTable;
import crashlab.engine.table.TxnStatus;
import java.util.SortedMap;
import java.util.function.Function;

/** One run of the engine, from start to crash. It is not thread-safe. */
public final class Database implements RecoveryContext {
    private final TransactionTable transactions;
    private final DirtyPageTable dirtyPages;
    private final LockManager locks;
    private final LogManager log;
    private final LruPool pool;
    private final ForwardProcessing forward;

    public Database(
            LogManager log,
            DataDevice data,
            int poolFrames,
            Function<RecoveryContext, ForwardProcessing> forward,
            EngineObserver observer) {
        if (poolFrames < 1) {
            throw new IllegalArgumentException("the pool needs at least one frame");
        }
        this.transactions = new TransactionTable(observer::txnRowChanged);
        this.dirtyPages = new DirtyPageTable(observer::pageRowChanged);
        this.locks = new LockManager(observer);
        this.log = new DataSyncingLog(log, data);
        this.pool = new LruPool(data, poolFrames, dirtyPages, this::beforePageWrite, observer);
        this.forward = forward.apply(this);
    }

    /** Starts a transaction. The id must be new to this database, earlier runs included. */
    public Transaction begin(TxnId txn) {
        if (transactions.contains(txn)) {
            throw new IllegalArgumentException(txn + " has begun already");
        }
        transactions.put(txn, TxnStatus.RUNNING, Lsn.NONE);
        return new Transaction(txn, this);
    }

    public ForwardProcessing forward() {
        return forward;
    }

    /** The pages in the pool, without pinning them. */
    public SortedMap<PageId, PageImage> residentPages() {
        return pool.residents();
    }

    @Override
    public LogManager log() {
        return log;
    }

    @Override
    public BufferPool pool() {
        return pool;
    }

    @Override
    public LockManager locks() {
        return locks;
    }

    @Override
    public TransactionTable transactions() {
        return transactions;
    }

    @Override
    public DirtyPageTable dirtyPages() {
        return dirtyPages;
    }

    private void beforePageWrite(PageId page, Lsn pageLsn) {
        forward.beforePageWrite(page, pageLsn);
    }
}
