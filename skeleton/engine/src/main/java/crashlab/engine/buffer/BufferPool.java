package crashlab.engine.buffer;

import crashlab.engine.PageId;

/**
 * A few frames that cache data pages. The pool steals: it writes a changed page whenever it needs the frame, even
 * for a transaction that has not committed. Every page that it writes leaves the dirty page table.
 */
public interface BufferPool {
    /** Pins a page, reading it from disk if need be. That may evict another page. Throws if every frame is pinned. */
    Page pin(PageId page);

    /** Whether the pool holds changes to the page that it has not written. */
    boolean isDirty(PageId page);

    /** Writes the page if it is dirty. It stays in the pool. */
    void flush(PageId page);

    /** Writes every dirty page. */
    void flushAll();
}
