package crashlab.redoonly;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicForward;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.NewValue;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Start;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps each transaction's updates in memory, and flushes more than it must wherever that is allowed. */
public final class RedoOnlyForward implements ClassicForward {
    private final ClassicContext db;
    private final Map<TxnId, List<NewValue>> writes = new HashMap<>();

    private Lsn last = Lsn.NONE;

    public RedoOnlyForward(ClassicContext context) {
        db = context;
    }

    @Override
    public void start(TxnId txn) {
        writes.put(txn, new ArrayList<>());
        last = db.log().append(new Start(txn));
    }

    @Override
    public void update(TxnId txn, Page page, int offset, Bytes after) {
        NewValue record = new NewValue(txn, page.id(), offset, after);
        last = db.log().append(record);
        writes.get(txn).add(record);
    }

    @Override
    public void beforePageWrite(PageId page, Lsn pageLsn) {
        db.log().flush(Lsn.max(last, pageLsn));
    }

    @Override
    public void commit(TxnId txn) {
        last = db.log().append(new Committed(txn));
        for (NewValue write : writes.remove(txn)) {
            try (Page page = db.pool().pin(write.page())) {
                page.write(write.offset(), write.after());
                page.setPageLsn(last);
            }
        }
        db.log().flush(last);
    }

    @Override
    public void abort(TxnId txn) {
        writes.remove(txn);
        logDurably(new Aborted(txn));
    }

    @Override
    public void checkpoint() {
        flushEverything();
        logDurably(new Checkpoint(writes.keySet()));
    }

    @Override
    public void beginCheckpoint() {
        logDurably(new StartCkpt(writes.keySet()));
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
        last = db.log().append(record);
        db.log().flush(last);
    }
}
