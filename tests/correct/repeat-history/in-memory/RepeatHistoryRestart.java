package crashlab.repeathistory;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.Redoable;
import crashlab.engine.log.LogRecord;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** Rolls back one loser at a time, from where its CLRs stop, and closes with a checkpoint. */
public final class RepeatHistoryRestart implements ClassicRestart {
    private final ClassicContext db;

    public RepeatHistoryRestart(ClassicContext context) {
        db = context;
    }

    @Override
    public Set<TxnId> recover() {
        Tail tail = new Tail(db.log());
        Set<TxnId> losers = tail.losers();
        for (LogRecord record : tail.sinceCheckpoint()) {
            if (record instanceof Redoable change) {
                set(change.page(), change.offset(), change.after());
            }
        }
        for (TxnId loser : losers) {
            Deque<Change> standing = new ArrayDeque<>();
            for (LogRecord record : tail.oldestFirst()) {
                if (record instanceof Change update && update.txn().equals(loser)) {
                    standing.push(update);
                } else if (record instanceof Compensation clr && clr.txn().equals(loser)) {
                    standing.pop();
                }
            }
            for (Change update : standing) {
                db.log()
                        .flush(db.log()
                                .append(new Compensation(loser, update.page(), update.offset(), update.before())));
                set(update.page(), update.offset(), update.before());
            }
            db.log().append(new Aborted(loser));
        }
        db.pool().flushAll();
        db.syncPages();
        db.log().flush(db.log().append(new Checkpoint(Set.of())));
        return losers;
    }

    private void set(PageId id, int offset, Bytes value) {
        try (Page page = db.pool().pin(id)) {
            if (!page.read(offset, value.length()).equals(value)) {
                page.write(offset, value);
            }
        }
    }
}
