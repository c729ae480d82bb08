package crashlab.writtenlogs.notation;

import static java.util.Map.entry;

import crashlab.engine.Bytes;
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

    public abstract String page(PageId page);

    public String operation(int number) {
        return "O" + number;
    }

    /** The item at this place; null if the log names none. */
    public abstract @Nullable String item(PageId page, int offset);

    /** The item at this place in a log that names no pages. Unless it is overridden, each page is one item. */
    protected String itemWithPage(PageId page, int offset) {
        return page(page);
    }

    /** The value that these bytes stand for at this place; null if the log does not tell. */
    public abstract @Nullable String value(PageId page, int offset, Bytes bytes);

    /** The record as it is written. The records of slotted pages have no written form. */
    protected final WrittenRecord write(LogEntry entry, boolean afterCrash) {
        Draft draft = draft(0, entry);
        draft.afterCrash = afterCrash;
        return draft.finish();
    }

    final Draft draft(int line, LogEntry entry) {
        LogRecord record = entry.record();
        Draft draft = new Draft(line, RecordType.of(record));
        draft.lsn = entry.lsn();
        if (record instanceof TxnRecord own) {
            draft.txn = txn(own.txn());
            draft.prev = record instanceof ClassicRecord || draft.type == RecordType.START ? null : own.prevLsn();
        }
        if (record instanceof PageRecord it) {
            draft.page = page(it.page());
            draft.item = item(it.page(), it.offset());
            draft.before = it instanceof Update update ? value(it.page(), it.offset(), update.before()) : null;
            draft.after = value(it.page(), it.offset(), it.after());
            draft.undoes = it instanceof Clr clr ? clr.undoes() : null;
            draft.undoNext = it instanceof Clr clr ? clr.undoNext() : null;
        } else if (record instanceof ClassicRecord.OfPage it) {
            int at = it instanceof ClassicRecord.Undoable old ? old.offset() : ((ClassicRecord.Redoable) it).offset();
            draft.item = itemWithPage(it.page(), at);
            draft.before = it instanceof ClassicRecord.Undoable old ? value(it.page(), at, old.before()) : null;
            draft.after = it instanceof ClassicRecord.Redoable next ? value(it.page(), at, next.after()) : null;
        } else if (record instanceof LogRecord.EndCheckpoint it) {
            draft.transactions = named(it.transactions(), this::txn).entrySet().stream()
                    .map(row -> new Draft.TxnRow(
                            row.getKey(),
                            row.getValue().status(),
                            row.getValue().lastLsn()))
                    .toList();
            draft.dirtyPages = named(it.dirtyPages(), this::page);
        } else if (record instanceof ClassicRecord.ActiveList it) {
            draft.active = it.active().stream().map(this::txn).sorted(BY_NUMBER).toList();
        } else if (record instanceof ClassicRecord.OpBegin it) {
            draft.operation = operation(it.operation());
        } else if (record instanceof ClassicRecord.OpAbort it) {
            draft.operation = operation(it.operation());
        } else if (record instanceof ClassicRecord.OpEnd it && it.undo() instanceof Operation.Add add) {
            draft.operation = operation(it.operation());
            draft.undo = List.of("add", page(add.page()), String.valueOf(value(add.page(), 0, add.amount())));
        }
        draft.valuesByOrder = draft.before != null && draft.after != null;
        return draft;
    }

    private static <K, V> Map<String, V> named(Map<K, V> table, Function<K, String> name) {
        Map<String, V> rows = new TreeMap<>(BY_NUMBER);
        table.forEach((key, row) -> rows.put(name.apply(key), row));
        return rows;
    }
}
