package crashlab.logical;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.Rollback;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OpAbort;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.SlotChange;
import crashlab.engine.log.ClassicRecord.SlotCompensation;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Start;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.records.RecordFile;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** First lists what still stands, then takes it back, and writes every ABORT at the very end. */
public final class LogicalUndo implements Rollback {
    private final ClassicContext db;

    public LogicalUndo(ClassicContext context) {
        db = context;
    }

    @Override
    public void rollBack(Set<TxnId> txns) {
        NavigableMap<Lsn, LogRecord> work = new TreeMap<>();
        txns.forEach(txn -> collect(txn, work));
        for (LogRecord record : work.descendingMap().values()) {
            if (record instanceof OpEnd end) {
                RecordFile.in(db.pool()).plan(end.txn(), end.undo()).forEach(update -> Pages.logAndApply(db, update));
                db.log().flush(db.log().append(new OpAbort(end.txn(), end.operation())));
            } else if (record instanceof SlotChange edit) {
                Pages.logAndApply(
                        db,
                        new SlotCompensation(
                                edit.txn(), edit.page(), edit.edit().inverse()));
            } else if (record instanceof Change value) {
                Pages.logAndApply(db, new Compensation(value.txn(), value.page(), value.offset(), value.before()));
            }
        }
        txns.forEach(txn -> db.log().append(new Aborted(txn)));
    }

    private void collect(TxnId txn, Map<Lsn, LogRecord> work) {
        int inside = 0;
        int clrs = 0;
        for (LogEntry entry : db.log().scanBackward()) {
            if (!(entry.record() instanceof TxnRecord record) || !record.txn().equals(txn)) {
                continue;
            }
            if (record instanceof Start) {
                return;
            } else if (inside > 0) {
                inside = record.equals(new OpBegin(txn, inside)) ? 0 : inside;
            } else if (record instanceof OpAbort abort) {
                inside = abort.operation();
            } else if (record instanceof OpEnd end) {
                inside = end.operation();
                work.put(entry.lsn(), record);
            } else if (record instanceof Compensation || record instanceof SlotCompensation) {
                clrs++;
            } else if (record instanceof OfPage && clrs > 0) {
                clrs--;
            } else {
                work.put(entry.lsn(), record);
            }
        }
    }
}
