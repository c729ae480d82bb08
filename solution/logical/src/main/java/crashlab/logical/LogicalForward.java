package crashlab.logical;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.OperationLogging;
import crashlab.engine.classic.Rollback;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OfSlot;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.Redoable;
import crashlab.engine.log.ClassicRecord.SlotChange;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogRecord.Start;
import crashlab.engine.log.TwoWayLog;
import crashlab.engine.records.Operation;
import crashlab.engine.records.RecordFile;
import java.util.HashSet;
import java.util.Set;

/**
 * Task 1: what happens while transactions run. Every change to a page is logged, so no transaction forces a page.
 *
 * <p>Keep track of the active transactions yourself. Unpin every page that you pin (rule unpin).
 */
public final class LogicalForward implements OperationLogging {
    private final ClassicContext context;
    private final TwoWayLog log;
    private final BufferPool pool;
    private final RecordFile file;
    private final Rollback rollback;
    // BEGIN SOLUTION
    private final Set<TxnId> active = new HashSet<>();
    // END SOLUTION

    public LogicalForward(ClassicContext context, Rollback rollback) {
        this.context = context;
        log = context.log();
        pool = context.pool();
        file = RecordFile.in(pool);
        this.rollback = rollback;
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
        active.add(txn);
        // END SOLUTION
    }

    /**
     * Appends a {@link Change}, and only then puts {@code after} on the page and sets its pageLSN to that record's
     * LSN. The page is pinned for you and unpinned afterwards. It does not force the log.
     *
     * <p>Rules: update-record, log-first, page-matches-log, few-forces.
     */
    @Override
    public void update(TxnId txn, Page page, int offset, Bytes after) {
        // BEGIN SOLUTION update
        Lsn lsn = log.append(new Change(txn, page.id(), offset, page.read(offset, after.length()), after));
        page.write(offset, after);
        page.setPageLsn(lsn);
        // END SOLUTION
    }

    /**
     * Appends {@link OpBegin}. Then asks the file for the operation's plan, and appends and applies each of its
     * updates, pageLSN included: a {@link Change} has a value to write, and a {@link SlotChange} an edit to make.
     * Last, appends an {@link OpEnd} that holds the operation's inverse. It flushes no page.
     *
     * <p>Rules: operation-records, page-matches-log, no-force.
     */
    @Override
    public void perform(TxnId txn, int number, Operation operation) {
        // BEGIN SOLUTION perform
        log.append(new OpBegin(txn, number));
        file.plan(txn, operation).forEach(this::logAndApply);
        log.append(new OpEnd(txn, number, operation.inverse()));
        // END SOLUTION
    }

    /**
     * The pool writes this page to disk as soon as you return. The records of its changes must be durable by then.
     *
     * <p>Rule: write-ahead.
     */
    @Override
    public void beforePageWrite(PageId page, Lsn pageLsn) {
        // BEGIN SOLUTION beforePageWrite
        log.flush(pageLsn);
        // END SOLUTION
    }

    /**
     * Appends {@link Committed} and returns once it is durable. It flushes no page.
     *
     * <p>Rules: commit-durable, no-force.
     */
    @Override
    public void commit(TxnId txn) {
        // BEGIN SOLUTION commit
        log.flush(log.append(new Committed(txn)));
        active.remove(txn);
        // END SOLUTION
    }

    /**
     * Hands the transaction to {@code rollback}, which is your undo pass and appends the ABORT. The transaction is no
     * longer active. Only the crash section calls this.
     *
     * <p>Rules: losers-closed, checkpoint-list.
     */
    @Override
    public void abort(TxnId txn) {
        // BEGIN SOLUTION abort
        rollback.rollBack(Set.of(txn));
        active.remove(txn);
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
        log.flush(log.append(new Checkpoint(active)));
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
        log.append(new StartCkpt(active));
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

    // BEGIN SOLUTION
    private void logAndApply(OfPage change) {
        try (Page page = pool.pin(change.page())) {
            Lsn lsn = log.append(change);
            if (change instanceof OfSlot ofSlot) {
                ofSlot.edit().applyTo(page);
            } else {
                Redoable value = (Redoable) change;
                page.write(value.offset(), value.after());
            }
            page.setPageLsn(lsn);
        }
    }
    // END SOLUTION
}
