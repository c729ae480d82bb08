package crashlab.replay.scenario;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bytes that one UPDATE or CLR of a given log changes. A value is null if the record does not carry it. */
public record LoggedWrite(
        Lsn lsn,
        TxnId txn,
        PageId page,
        int offset,
        int length,
        @Nullable Bytes before,
        @Nullable Bytes after) {
    public static LoggedWrite of(Lsn lsn, LogRecord.PageRecord it) {
        Bytes before = it instanceof LogRecord.Update update ? update.before() : null;
        return new LoggedWrite(lsn, it.txn(), it.page(), it.offset(), it.after().length(), before, it.after());
    }

    /** The record must carry a value, as the edit of a slot does not. */
    public static LoggedWrite of(Lsn lsn, ClassicRecord.OfPage record) {
        Bytes before = record instanceof ClassicRecord.Undoable old ? old.before() : null;
        if (record instanceof ClassicRecord.Redoable it) {
            return new LoggedWrite(
                    lsn, it.txn(), it.page(), it.offset(), it.after().length(), before, it.after());
        }
        ClassicRecord.Undoable it = (ClassicRecord.Undoable) record;
        return new LoggedWrite(
                lsn, it.txn(), it.page(), it.offset(), it.before().length(), before, null);
    }

    public List<Cell> cells() {
        return Cell.covering(page, offset, length);
    }
}
