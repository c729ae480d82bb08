package crashlab.engine.buffer;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;

/**
 * A pinned page. The pool cannot evict it until {@link #close} unpins it; after that the handle is dead. Changing
 * the bytes does not change the pageLSN: that is the caller's job.
 */
public interface Page extends AutoCloseable {
    PageId id();

    Bytes read(int offset, int length);

    void write(int offset, Bytes bytes);

    /** The LSN of the last record applied to this page, or {@link Lsn#NONE}. */
    Lsn pageLsn();

    void setPageLsn(Lsn lsn);

    /** Unpins the page. */
    @Override
    void close();
}
