package crashlab.aries;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.DirtyPageTable;
import crashlab.engine.table.TransactionTable;
import crashlab.engine.table.TxnStatus;
import java.util.Map;

/**
 * Task 2: what ARIES does while transactions run.
 *
 * <p>Each record of a transaction points at that transaction's previous record (rule prev-lsn). When a method
 * returns, the transaction table agrees with the log (transaction-table), every changed page is in the dirty page
 * table (rec-lsn), and every page that you pinned is unpinned (unpin).
 */
public final class AriesForward implements ForwardProcessing {
    private final LogManager log;
    private final TransactionTable transactions;
    private final DirtyPageTable dirtyPages;
    private final Journal journal;
    private Lsn checkpointBegin = Lsn.NONE;
    private EndCheckpoint checkpointTables = new EndCheckpoint(Map.of(), Map.of());

    public AriesForward(RecoveryContext context) {
        journal = new Journal(context);
        log = context.log();
        transactions = context.transactions();
        dirtyPages = context.dirtyPages();
    }

    /**
     * Appends an UPDATE, and only then puts {@code after} on the page and sets its pageLSN. The page is pinned for
     * you and unpinned afterwards. It neither forces the log nor writes the page.
     *
     * <p>Rules: update-record, log-first, page-matches-log, few-forces, no-force.
     */
    @Override
    public void update(TxnId txn, Page page, int offset, Bytes after) {
        Bytes before = page.read(offset, after.length());
        journal.change(page, new Update(txn, journal.lastLsn(txn), page.id(), offset, before, after));
    }

    /**
     * The pool writes this page to disk as soon as you return. Its changes must be durable in the log by then.
     *
     * <p>Rule: write-ahead.
     */
    @Override
    public void beforePageWrite(PageId page, Lsn pageLsn) {
        log.flush(pageLsn);
    }

    /**
     * Appends COMMIT and returns once it is durable. The transaction is now committing. No data page is written.
     *
     * <p>Rules: expected-records, commit-durable, no-force.
     */
    @Override
    public void commit(TxnId txn) {
        Lsn lsn = journal.append(new Commit(txn, journal.lastLsn(txn)));
        transactions.setStatus(txn, TxnStatus.COMMITTING);
        log.flush(lsn);
    }

    /**
     * Appends ABORT, then rolls the whole transaction back as {@link #rollbackTo} does. It is now aborting.
     *
     * <p>Rules: expected-records, rollback-extent.
     */
    @Override
    public void abort(TxnId txn) {
        journal.markAborted(txn);
        rollbackTo(txn, Lsn.NONE);
    }

    /**
     * Appends END, takes the transaction out of the table and releases its locks.
     *
     * <p>Rules: expected-records, locks, no-force.
     */
    @Override
    public void end(TxnId txn) {
        journal.end(txn);
    }

    /**
     * Undoes, newest first, each UPDATE of the transaction that is later than {@code savepoint} and not yet undone.
     * Each gets a CLR, which is applied to the page like an update. {@code savepoint} is {@link Lsn#NONE} if it was
     * set before the first record. The transaction keeps running and keeps its locks.
     *
     * <p>Rules: rollback-extent, undo-once, undo-order, clr-fields, clr-undo-next.
     */
    @Override
    public void rollbackTo(TxnId txn, Lsn savepoint) {
        Lsn next = journal.lastLsn(txn);
        while (next.isAfter(savepoint)) {
            next = journal.stepBack(next);
        }
    }

    /**
     * Appends BEGIN_CHECKPOINT. Transactions go on running between this call and the next two.
     *
     * <p>Rule: expected-records.
     */
    @Override
    public void beginCheckpoint() {
        checkpointBegin = log.append(new BeginCheckpoint());
    }

    /**
     * Copies both tables for the checkpoint. It logs nothing.
     *
     * <p>Rule: checkpoint-tables.
     */
    @Override
    public void snapshotTables() {
        checkpointTables = new EndCheckpoint(transactions.snapshot(), dirtyPages.snapshot());
    }

    /**
     * Appends one END_CHECKPOINT with the copied tables. Once that is durable, points the master record at the
     * checkpoint's BEGIN_CHECKPOINT.
     *
     * <p>Rules: checkpoint-tables, checkpoint-master.
     */
    @Override
    public void endCheckpoint() {
        log.flush(log.append(checkpointTables));
        log.writeMaster(checkpointBegin);
    }
}
