package crashlab.logical;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.OperationLogging;
import crashlab.engine.classic.Rollback;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Start;
import crashlab.engine.records.Operation;
import crashlab.engine.records.RecordFile;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Plans an operation before its OPBEGIN, and flushes a checkpoint's pages at its start. */
public final class LogicalForward implements OperationLogging {
    private final ClassicContext db;
    private final Rollback undo;
    private final Set<TxnId> running = new TreeSet<>();

    public LogicalForward(ClassicContext context, Rollback rollback) {
        db = context;
        undo = rollback;
    }

    @Override
    public void start(TxnId txn) {
        running.add(txn);
        db.log().append(new Start(txn));
    }

    @Override
    public void update(TxnId txn, Page page, int offset, Bytes after) {
        Pages.logAndApply(db, new Change(txn, page.id(), offset, page.read(offset, after.length()), after));
    }

    @Override
    public void perform(TxnId txn, int number, Operation operation) {
        List<OfPage> plan = RecordFile.in(db.pool()).plan(txn, operation);
        db.log().append(new OpBegin(txn, number));
        for (OfPage update : plan) {
            Pages.logAndApply(db, update);
        }
        db.log().append(new OpEnd(txn, number, operation.inverse()));
    }

    @Override
    public void beforePageWrite(PageId page, Lsn pageLsn) {
        if (db.log().flushedLsn().isBefore(pageLsn)) {
            db.log().flush(pageLsn);
        }
    }

    @Override
    public void commit(TxnId txn) {
        running.remove(txn);
        logDurably(new Committed(txn));
    }

    @Override
    public void abort(TxnId txn) {
        running.remove(txn);
        undo.rollBack(Set.of(txn));
    }

    @Override
    public void checkpoint() {
        flushEverything();
        logDurably(new Checkpoint(running));
    }

    @Override
    public void beginCheckpoint() {
        logDurably(new StartCkpt(running));
        flushEverything();
    }

    @Override
    public void endCheckpoint() {
        logDurably(new EndCkpt());
    }

    private void flushEverything() {
        db.pool().flushAll();
        db.syncPages();
    }

    private void logDurably(LogRecord record) {
        db.log().flush(db.log().append(record));
    }
}
