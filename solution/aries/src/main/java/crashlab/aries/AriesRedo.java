package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.RedoPass;
import crashlab.engine.table.DirtyPageTable;
import java.util.Collections;
import java.util.Map;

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
        // BEGIN SOLUTION redo
        Map<PageId, Lsn> recLsns = dirtyPages.snapshot();
        if (recLsns.isEmpty()) {
            return;
        }
        for (LogEntry entry : log.scanFrom(Collections.min(recLsns.values()))) {
            if (entry.record() instanceof PageRecord change) {
                Lsn recLsn = recLsns.get(change.page());
                if (recLsn != null && !recLsn.isAfter(entry.lsn())) {
                    repeatIfMissing(entry.lsn(), change);
                }
            }
        }
        // Evictions took pages out of the table, and later records may have dirtied them again.
        recLsns.forEach(dirtyPages::put);
        // END SOLUTION
    }
    // BEGIN SOLUTION

    private void repeatIfMissing(Lsn lsn, PageRecord change) {
        try (Page page = pool.pin(change.page())) {
            if (page.pageLsn().isBefore(lsn)) {
                page.write(change.offset(), change.after());
                page.setPageLsn(lsn);
            }
        }
    }
    // END SOLUTION
}
