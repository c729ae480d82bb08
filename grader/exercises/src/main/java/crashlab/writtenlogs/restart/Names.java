package crashlab.writtenlogs.restart;

import static java.util.Map.entry;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.records.Operation;
import crashlab.replay.method.RecordType;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a written log calls the engine's ids and bytes, and so how it writes each of the engine's records. */
public abstract class Names {
    private static final Comparator<String> BY_NUMBER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    public abstract String txn(TxnId txn);

    /** A classic log has one item on each page, and this is that item's name. */
    public abstract String page(PageId page);

    public abstract String operation(int number);

    /** The item at this place; null if the log names none. */
    public abstract @Nullable String item(PageId page, int offset);

    /** The value that these bytes stand for at this place; null if the log does not tell. */
    public abstract @Nullable String value(PageId page, int offset, Bytes bytes);

    /** The record as it is written. The records of slotted pages have no written form. */
    protected final WrittenRecord write(LogEntry entry, boolean afterCrash) {
        LogRecord record = entry.record();
        RecordType type = RecordType.of(record);
        String txn = record instanceof TxnRecord own ? txn(own.txn()) : "";
        boolean chained = !(record instanceof ClassicRecord) && type != RecordType.START;
        Lsn prev = chained && record instanceof TxnRecord own ? own.prevLsn() : null;
        return new WrittenRecord(0, entry.lsn(), type, txn, detail(record), prev, afterCrash);
    }

    private WrittenRecord.Detail detail(LogRecord record) {
        if (record instanceof PageRecord it) {
            return new WrittenRecord.Change(
                    page(it.page()),
                    item(it.page(), it.offset()),
                    it instanceof Update update ? value(it.page(), it.offset(), update.before()) : null,
                    value(it.page(), it.offset(), it.after()),
                    it instanceof Clr clr ? clr.undoes() : Lsn.NONE,
                    it instanceof Clr clr ? clr.undoNext() : Lsn.NONE);
        } else if (record instanceof ClassicRecord.OfPage it) {
            String before = it instanceof ClassicRecord.Undoable old ? value(it.page(), 0, old.before()) : null;
            String after = it instanceof ClassicRecord.Redoable next ? value(it.page(), 0, next.after()) : null;
            return new WrittenRecord.Change("", page(it.page()), before, after, Lsn.NONE, Lsn.NONE);
        } else if (record instanceof LogRecord.EndCheckpoint it) {
            return new WrittenRecord.Snapshot(named(it.transactions(), this::txn), named(it.dirtyPages(), this::page));
        } else if (record instanceof ClassicRecord.ActiveList it) {
            return new WrittenRecord.Active(
                    it.active().stream().map(this::txn).sorted(BY_NUMBER).toList());
        } else if (record instanceof ClassicRecord.OpBegin it) {
            return new WrittenRecord.Operation(operation(it.operation()), List.of());
        } else if (record instanceof ClassicRecord.OpAbort it) {
            return new WrittenRecord.Operation(operation(it.operation()), List.of());
        } else if (record instanceof ClassicRecord.OpEnd it && it.undo() instanceof Operation.Add add) {
            String amount = String.valueOf(value(add.page(), 0, add.amount()));
            return new WrittenRecord.Operation(operation(it.operation()), List.of("add", page(add.page()), amount));
        }
        return new WrittenRecord.Plain();
    }

    private static <K, V> Map<String, V> named(Map<K, V> table, Function<K, String> name) {
        Map<String, V> rows = new TreeMap<>(BY_NUMBER);
        table.forEach((key, row) -> rows.put(name.apply(key), row));
        return rows;
    }
}
