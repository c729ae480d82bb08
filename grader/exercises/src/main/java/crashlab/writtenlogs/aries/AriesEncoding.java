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
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.method.RecordType;
import crashlab.replay.tracepage.Labels;
import crashlab.writtenlogs.notation.ItemValues;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.EncodedLog;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An ARIES log as the engine's records, with each item at its own place on its page. */
final class AriesEncoding extends EncodedLog implements Labels {
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,14}");

    private final ItemValues items;
    private final PageLayout layout;

    AriesEncoding(WrittenLog written, ItemValues items) {
        super(written, items.pageLsns().keySet());
        this.items = items;
        this.layout = new PageLayout(items);
    }

    @Override
    protected int pageSize() {
        return layout.pageSize();
    }

    @Override
    protected PageImage onDisk(String page) {
        return new PageImage(items.pageLsns().getOrDefault(page, Lsn.NONE), layout.onDisk(page));
    }

    @Override
    protected LogRecord encode(WrittenRecord record) {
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

    @Override
    public @Nullable String item(PageId page, int offset) {
        return layout.itemAt(page(page), offset).name();
    }

    @Override
    public @Nullable String value(PageId page, int offset, Bytes bytes) {
        return layout.text(layout.itemAt(page(page), offset), bytes);
    }

    @Override
    public Map<String, @Nullable String> items(Map<PageId, PageImage> images) {
        Map<String, @Nullable String> values = new LinkedHashMap<>();
        images.forEach((id, image) -> {
            String page = page(id);
            layout.read(page, image.data()).forEach((item, value) -> values.put(ItemValues.label(page, item), value));
        });
        return values;
    }

    @Override
    public boolean isInteger(String value) {
        return INTEGER.matcher(value).matches();
    }

    @Override
    public String record(LogEntry entry) {
        return LogPrinter.record(decode(entry));
    }

    @Override
    public String content(PageId page, Bytes data) {
        return layout.read(page(page), data).entrySet().stream()
                .map(item -> (item.getKey().isEmpty() ? "" : LogPrinter.word(item.getKey()) + "=")
                        + LogPrinter.word(item.getValue()))
                .collect(joining(" "));
    }
}
