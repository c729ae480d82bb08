package crashlab.aries;

import crashlab.engine.NotImplementedException;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.log.LogManager;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.RedoPass;
import crashlab.engine.table.DirtyPageTable;

/** Task 4: redo. It repeats history, for losers too, until the pages are as they were at the crash. */
public final class AriesRedo implements RedoPass {
    private final LogManager log;
    private final BufferPool pool;
    private final DirtyPageTable dirtyPages;

    public AriesRedo(RecoveryContext context) {
        log = context.log();
        pool = context.pool();
        dirtyPages = context.dirtyPages();
    }

    /**
     * Scans from the smallest recLSN and applies each UPDATE and CLR again, with one write and a new pageLSN. It
     * skips a record if its page is not in the dirty page table, if recLSN &gt; LSN, or if pageLSN &gt;= LSN. The
     * first two checks come before the page is pinned. It logs nothing. The table may be empty.
     *
     * <p>Beware: pinning one page can evict another, and the pool takes each page that it writes out of the dirty
     * page table. That page's later records must still be redone, and a page that is dirty when you return must be in
     * the table.
     *
     * <p>Rules: redo-start, redo-set, redo-page-lsn, redo-page-reads, redo-keeps-table, unpin.
     */
    @Override
    public void redo() {
        throw new NotImplementedException("AriesRedo.redo");
    }
}
