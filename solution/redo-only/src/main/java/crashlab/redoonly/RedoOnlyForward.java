package crashlab.redoonly;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicForward;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.NewValue;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogRecord.Start;
import crashlab.engine.log.TwoWayLog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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
    // BEGIN SOLUTION
    private final Map<TxnId, List<NewValue>> deferred = new HashMap<>();
    // END SOLUTION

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
        // BEGIN SOLUTION start
        log.append(new Start(txn));
        deferred.put(txn, new ArrayList<>());
        // END SOLUTION
    }

    /**
     * Appends a {@link NewValue}, and leaves the page as it is until the commit. It does not force the log.
     *
     * <p>Rules: update-record, deferred-writes, few-forces.
     */
    @Override
    public void update(TxnId txn, Page page, int offset, Bytes after) {
        // BEGIN SOLUTION update
        NewValue update = new NewValue(txn, page.id(), offset, after);
        log.append(update);
        Objects.requireNonNull(deferred.get(txn)).add(update);
        // END SOLUTION
    }

    /**
     * The pool writes this page to disk as soon as you return. The COMMIT of every change on it must be durable by
     * then. If your commit sees to that, nothing is left to do here.
     *
     * <p>Rule: no-steal.
     */
    @Override
    public void beforePageWrite(PageId page, Lsn pageLsn) {
        // BEGIN SOLUTION beforePageWrite
        // A change reaches a page only after its COMMIT is durable.
        // END SOLUTION
    }

    /**
     * Appends {@link Committed} and makes it durable, and puts the transaction's writes on their pages in the order in
     * which it made them. It flushes no page.
     *
     * <p>Rules: commit-durable, deferred-writes, no-steal, no-force.
     */
    @Override
    public void commit(TxnId txn) {
        // BEGIN SOLUTION commit
        log.flush(log.append(new Committed(txn)));
        for (NewValue update : Objects.requireNonNull(deferred.remove(txn))) {
            try (Page page = pool.pin(update.page())) {
                page.write(update.offset(), update.after());
            }
        }
        // END SOLUTION
    }

    /**
     * Forgets the transaction's writes and appends {@link Aborted}.
     *
     * <p>Rules: expected-records, deferred-writes.
     */
    @Override
    public void abort(TxnId txn) {
        // BEGIN SOLUTION abort
        deferred.remove(txn);
        log.append(new Aborted(txn));
        // END SOLUTION
    }

    /**
     * Makes every changed page durable, and then appends a {@link Checkpoint} that lists the active transactions. It
     * returns once that is durable. With nobody active, the checkpoint is quiescent.
     *
     * <p>Rules: checkpoint-flushes, checkpoint-list, checkpoint-durable.
     */
    @Override
    public void checkpoint() {
        // BEGIN SOLUTION checkpoint
        pool.flushAll();
        context.syncPages();
        log.flush(log.append(new Checkpoint(deferred.keySet())));
        // END SOLUTION
    }

    /**
     * Appends a {@link StartCkpt} that lists the active transactions. They go on running, and others start, before the
     * next call.
     *
     * <p>Rule: checkpoint-list.
     */
    @Override
    public void beginCheckpoint() {
        // BEGIN SOLUTION beginCheckpoint
        log.append(new StartCkpt(deferred.keySet()));
        // END SOLUTION
    }

    /**
     * Makes durable every change that the pool held at the START_CKPT; later ones may go along. Then appends {@link
     * EndCkpt}, and returns once it is durable.
     *
     * <p>Rules: checkpoint-flushes, checkpoint-durable.
     */
    @Override
    public void endCheckpoint() {
        // BEGIN SOLUTION endCheckpoint
        pool.flushAll();
        context.syncPages();
        log.flush(log.append(new EndCkpt()));
        // END SOLUTION
    }
}
