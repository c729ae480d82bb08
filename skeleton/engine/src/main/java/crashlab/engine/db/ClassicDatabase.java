package crashlab.engine.db;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.device.DataDevice;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.TwoWayLog;
import crashlab.engine.table.DirtyPageTable;
import java.util.SortedMap;
import java.util.function.BiConsumer;

/** The pool, the locks and the log as a classic method sees them: without tables. It is not thread-safe. */
public final class ClassicDatabase implements ClassicContext {
    private final LockManager locks;
    private final TwoWayLog log;
    private final DataDevice data;
    private final LruPool pool;

    /** The pool calls {@code beforePageWrite} with each page that it is about to write, and its pageLSN. */
    public ClassicDatabase(
            TwoWayLog log,
            DataDevice data,
            int poolFrames,
            BiConsumer<PageId, Lsn> beforePageWrite,
            EngineObserver observer) {
        this.locks = new LockManager(observer);
        this.log = log;
        this.data = data;
        this.pool = new LruPool(data, poolFrames, new DirtyPageTable(), beforePageWrite, observer);
    }

    /** The pages in the pool, without pinning them. */
    public SortedMap<PageId, PageImage> residentPages() {
        return pool.residents();
    }

    public LockManager locks() {
        return locks;
    }

    @Override
    public TwoWayLog log() {
        return log;
    }

    @Override
    public BufferPool pool() {
        return pool;
    }

    @Override
    public void syncPages() {
        data.sync();
    }
}
