package crashlab.redoonly;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.NotImplementedException;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicForward;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.NewValue;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.TwoWayLog;

/**
 * Task 1: what happens while transactions run. The log holds new values only, so no uncommitted change may reach the
 * disk. The pool writes whatever it holds, so a write must stay out of it until its transaction commits.
 *
 * <p>Keep track of the active transactions yourself. Unpin every page that you pin (rule unpin).
 */
public final class RedoOnlyForward implements ClassicForward {
    private final ClassicContext context;
    private final TwoWayLog log;
    private final BufferPool pool;

    public RedoOnlyForward(ClassicContext context) {
        this.context = context;
        log = context.log();
        pool = context.pool();
    }

    /**
     * Appends START. The transaction is active from now until it commits or aborts.
     *
     * <p>Rule: expected-records.
     */
    @Override
    public void start(TxnId txn) {
        throw new NotImplementedException("RedoOnlyForward.start");
    }

    /**
     * Appends a {@link NewValue}, and leaves the page as it is until the commit. It does not force the log.
     *
     * <p>Rules: update-record, deferred-writes, few-forces.
     */
    @Override
    public void update(TxnId txn, Page page, int offset, Bytes after) {
        throw new NotImplementedException("RedoOnlyForward.update");
    }

    /**
     * The pool writes this page to disk as soon as you return. The COMMIT of every change on it must be durable by
     * then. If your commit sees to that, nothing is left to do here.
     *
     * <p>Rule: no-steal.
     */
    @Override
    public void beforePageWrite(PageId page, Lsn pageLsn) {
        throw new NotImplementedException("RedoOnlyForward.beforePageWrite");
    }

    /**
     * Appends {@link Committed} and makes it durable, and puts the transaction's writes on their pages in the order in
     * which it made them. It flushes no page.
     *
     * <p>Rules: commit-durable, deferred-writes, no-steal, no-force.
     */
    @Override
    public void commit(TxnId txn) {
        throw new NotImplementedException("RedoOnlyForward.commit");
    }

    /**
     * Forgets the transaction's writes and appends {@link Aborted}.
     *
     * <p>Rules: expected-records, deferred-writes.
     */
    @Override
    public void abort(TxnId txn) {
        throw new NotImplementedException("RedoOnlyForward.abort");
    }

    /**
     * Makes every changed page durable, and then appends a {@link Checkpoint} that lists the active transactions. It
     * returns once that is durable. With nobody active, the checkpoint is quiescent.
     *
     * <p>Rules: checkpoint-flushes, checkpoint-list, checkpoint-durable.
     */
    @Override
    public void checkpoint() {
        throw new NotImplementedException("RedoOnlyForward.checkpoint");
    }

    /**
     * Appends a {@link StartCkpt} that lists the active transactions. They go on running, and others start, before the
     * next call.
     *
     * <p>Rule: checkpoint-list.
     */
    @Override
    public void beginCheckpoint() {
        throw new NotImplementedException("RedoOnlyForward.beginCheckpoint");
    }

    /**
     * Makes durable every change that the pool held at the START_CKPT; later ones may go along. Then appends {@link
     * EndCkpt}, and returns once it is durable.
     *
     * <p>Rules: checkpoint-flushes, checkpoint-durable.
     */
    @Override
    public void endCheckpoint() {
        throw new NotImplementedException("RedoOnlyForward.endCheckpoint");
    }
}
