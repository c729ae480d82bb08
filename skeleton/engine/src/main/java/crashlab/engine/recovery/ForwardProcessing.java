package crashlab.engine.recovery;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;

/**
 * What the engine calls while transactions run, one call at a time. A transaction is in the transaction table, as
 * running, before any call names it.
 */
public interface ForwardProcessing {
    /** Logs a change and makes it. The engine has locked the bytes and pinned the page, and will unpin it. */
    void update(TxnId txn, Page page, int offset, Bytes after);

    /** The pool is about to write a page to disk. This is also called during redo and undo. */
    void beforePageWrite(PageId page, Lsn pageLsn);

    /** Commits. The engine tells the user as soon as this returns, and calls {@link #end} some time later. */
    void commit(TxnId txn);

    /** Aborts and rolls back. The engine calls {@link #end} some time later. */
    void abort(TxnId txn);

    /** Finishes a transaction that has committed or aborted. */
    void end(TxnId txn);

    /** Rolls back to the moment when the transaction's lastLSN was {@code savepoint}. The transaction goes on. */
    void rollbackTo(TxnId txn, Lsn savepoint);

    /** The first of a checkpoint's three calls. Transactions run between them. */
    void beginCheckpoint();

    /** The second of a checkpoint's three calls. */
    void snapshotTables();

    /** The last of a checkpoint's three calls. */
    void endCheckpoint();
}
