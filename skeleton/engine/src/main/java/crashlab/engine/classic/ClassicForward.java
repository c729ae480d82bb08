package crashlab.engine.classic;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;

/**
 * What the engine calls while transactions run, one call at a time. The engine takes a transaction's locks, and
 * releases them when {@link #commit} or {@link #abort} returns.
 */
public interface ClassicForward {
    /** A transaction begins. This comes before any other call that names it. */
    void start(TxnId txn);

    /** The transaction writes. The engine has locked the bytes and pinned the page, and will unpin it. */
    void update(TxnId txn, Page page, int offset, Bytes after);

    /** The pool is about to write a page to disk. This is also called during a restart. */
    void beforePageWrite(PageId page, Lsn pageLsn);

    /** Commits. The engine tells the user as soon as this returns. */
    void commit(TxnId txn);

    /** Rolls the transaction back. */
    void abort(TxnId txn);

    /** Takes a whole checkpoint while every transaction waits. */
    void checkpoint();

    /** Starts a checkpoint. Transactions run between this call and the next. */
    void beginCheckpoint();

    /** Completes that checkpoint. The two calls take turns, with no whole checkpoint between them. */
    void endCheckpoint();
}
