package crashlab.writtenlogs.aries;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.trace.Stable;
import crashlab.replay.tracepage.Labels;
import crashlab.writtenlogs.explain.Numbering;
import crashlab.writtenlogs.notation.ItemValues;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.RecordType;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A written log in the engine's ids and bytes, and the way back to the author's names and values. */
final class EncodedLog implements Labels {
    private final WrittenLog written;
    private final ItemValues items;
    private final PageLayout layout;
    private final Numbering transactions;
    private final Numbering pages;
    private final Map<Lsn, WrittenRecord> byLsn = new HashMap<>();

    /** For {@code apart}, see {@link ItemValues#ItemValues}. */
    EncodedLog(WrittenLog written, boolean apart) {
        this.written = written;
        items = new ItemValues(written, apart);
        layout = new PageLayout(items);
        pages = new Numbering('P', items.pageLsns().keySet());
        Set<String> names = new LinkedHashSet<>();
        for (WrittenRecord record : written.records()) {
            byLsn.put(record.lsn(), record);
            if (record.detail() instanceof WrittenRecord.Snapshot tables) {
                names.addAll(tables.transactions().keySet());
            } else if (!record.txn().isEmpty()) {
                names.add(record.txn());
            }
        }
        transactions = new Numbering('T', names);
    }

    WrittenLog written() {
        return written;
    }

    /** What the crash left. */
    Stable stable() {
        SortedMap<PageId, PageImage> disk = new TreeMap<>();
        items.pageLsns()
                .forEach((page, pageLsn) -> disk.put(pageId(page), new PageImage(pageLsn, layout.onDisk(page))));
        return new Stable(
                new DiskImage(layout.pageSize(), Bytes.EMPTY, Bytes.EMPTY, disk),
                written.records().stream()
                        .map(record -> new LogEntry(record.lsn(), encode(record)))
                        .toList(),
                written.master());
    }

    private LogRecord encode(WrittenRecord record) {
        if (record.detail() instanceof WrittenRecord.Snapshot tables) {
            Map<TxnId, TxnEntry> rows = new TreeMap<>();
            Map<PageId, Lsn> recLsns = new TreeMap<>();
            tables.transactions().forEach((txn, row) -> rows.put(txnId(txn), row));
            tables.dirtyPages().forEach((page, recLsn) -> recLsns.put(pageId(page), recLsn));
            return new EndCheckpoint(rows, recLsns);
        } else if (record.type() == RecordType.BEGIN_CHECKPOINT) {
            return new BeginCheckpoint();
        }
        TxnId txn = txnId(record.txn());
        Lsn prev = Objects.requireNonNullElse(record.prev(), Lsn.NONE);
        if (record.detail() instanceof WrittenRecord.Change change) {
            ItemValues.Write write = items.writeAt(record.lsn());
            int offset = layout.offset(write.item());
            Bytes after = layout.code(write.item(), write.after());
            return record.type() == RecordType.CLR
                    ? new Clr(txn, prev, pageId(change.page()), offset, after, change.undoes(), change.undoNext())
                    : new Update(
                            txn, prev, pageId(change.page()), offset, layout.code(write.item(), write.before()), after);
        }
        return switch (record.type()) {
            case START -> new LogRecord.Start(txn);
            case COMMIT -> new Commit(txn, prev);
            case ABORT -> new Abort(txn, prev);
            default -> new End(txn, prev);
        };
    }

    /** A record of the log, or one that recovery appended, as its author would write it. */
    WrittenRecord decode(LogEntry entry) {
        WrittenRecord own = byLsn.get(entry.lsn());
        if (own != null) {
            return own;
        }
        TxnRecord record = (TxnRecord) entry.record();
        RecordType type =
                record instanceof Clr ? RecordType.CLR : record instanceof Abort ? RecordType.ABORT : RecordType.END;
        WrittenRecord.Detail detail = new WrittenRecord.Plain();
        if (record instanceof Clr clr) {
            ItemValues.Item item = items.writeAt(clr.undoes()).item();
            detail = new WrittenRecord.Change(
                    page(clr.page()), item.name(), null, layout.text(item, clr.after()), clr.undoes(), clr.undoNext());
        }
        return new WrittenRecord(0, entry.lsn(), type, txn(record.txn()), detail, record.prevLsn(), false);
    }

    Map<String, @Nullable String> values(PageId page, Bytes data) {
        return layout.read(page(page), data);
    }

    @Override
    public String txn(TxnId txn) {
        return transactions.name(txn.value());
    }

    @Override
    public String page(PageId page) {
        return pages.name(page.value());
    }

    @Override
    public String record(LogEntry entry) {
        return LogPrinter.record(decode(entry));
    }

    @Override
    public String content(PageId page, Bytes data) {
        return values(page, data).entrySet().stream()
                .map(item -> (item.getKey().isEmpty() ? "" : LogPrinter.word(item.getKey()) + "=")
                        + LogPrinter.word(item.getValue()))
                .collect(joining(" "));
    }

    private TxnId txnId(String name) {
        return new TxnId(transactions.number(name));
    }

    private PageId pageId(String name) {
        return new PageId(pages.number(name));
    }
}
