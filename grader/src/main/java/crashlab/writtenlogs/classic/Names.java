package crashlab.writtenlogs.classic;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.records.Operation;
import crashlab.writtenlogs.notation.RecordType;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the engine's ids and bytes are called in a written log that has one item on each page. */
interface Names {
    String txn(TxnId txn);

    String item(PageId page);

    String operation(int number);

    @Nullable
    String value(Bytes bytes);

    /** The record as it is written. */
    default WrittenRecord written(Lsn lsn, LogRecord record) {
        String txn = record instanceof TxnRecord own ? txn(own.txn()) : "";
        return new WrittenRecord(0, lsn, type(record), txn, detail(record), null, false);
    }

    private WrittenRecord.Detail detail(LogRecord record) {
        if (record instanceof ClassicRecord.OfPage change) {
            return new WrittenRecord.Change(
                    "",
                    item(change.page()),
                    change instanceof ClassicRecord.Undoable old ? value(old.before()) : null,
                    change instanceof ClassicRecord.Redoable next ? value(next.after()) : null,
                    Lsn.NONE,
                    Lsn.NONE);
        } else if (record instanceof ClassicRecord.ActiveList list) {
            return new WrittenRecord.Active(list.active().stream()
                    .map(this::txn)
                    .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                    .toList());
        } else if (record instanceof ClassicRecord.OpBegin begin) {
            return new WrittenRecord.Operation(operation(begin.operation()), List.of());
        } else if (record instanceof ClassicRecord.OpAbort abort) {
            return new WrittenRecord.Operation(operation(abort.operation()), List.of());
        } else if (record instanceof ClassicRecord.OpEnd end && end.undo() instanceof Operation.Add add) {
            return new WrittenRecord.Operation(
                    operation(end.operation()), List.of("add", item(add.page()), String.valueOf(value(add.amount()))));
        }
        return new WrittenRecord.Plain();
    }

    private static RecordType type(LogRecord record) {
        if (record instanceof ClassicRecord.OfPage) {
            return record instanceof ClassicRecord.Compensation ? RecordType.CLR : RecordType.UPDATE;
        }
        // Every other record prints with its written keyword first.
        return RecordType.valueOf(record.toString().split(" ", 2)[0]);
    }
}
