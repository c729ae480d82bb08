package crashlab.engine.db;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.table.TxnEntry;
import java.util.Optional;

/**
 * Sees what happens in memory: to pages in the pool, to rows of the two tables, and to locks. An empty row was removed.
 */
public interface EngineObserver {
    EngineObserver NONE = new EngineObserver() {};

    default void pinned(PageId page) {}

    default void unpinned(PageId page) {}

    default void changed(PageId page, int offset, Bytes bytes) {}

    default void pageLsnSet(PageId page, Lsn lsn) {}

    default void evicted(PageId page) {}

    default void lockHolderChanged(TxnId txn, boolean holds) {}

    default void txnRowChanged(TxnId txn, Optional<TxnEntry> row) {}

    default void pageRowChanged(PageId page, Optional<Lsn> recLsn) {}
}
