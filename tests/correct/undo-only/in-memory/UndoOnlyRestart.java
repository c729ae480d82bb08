package crashlab.undoonly;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.OldValue;
import crashlab.engine.log.LogRecord;
import java.util.Set;

/** Undoes from a copy of the log, skips writes that change nothing, and closes with a checkpoint. */
public final class UndoOnlyRestart implements ClassicRestart {
    private final ClassicContext db;

    public UndoOnlyRestart(ClassicContext context) {
        db = context;
    }

    @Override
    public Set<TxnId> recover() {
        Tail tail = new Tail(db.log());
        Set<TxnId> losers = tail.losers();
        for (LogRecord record : tail.newestFirst()) {
            if (record instanceof OldValue update && losers.contains(update.txn())) {
                set(update.page(), update.offset(), update.before());
            }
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
