package crashlab.writtenlogs.classic;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.records.Operation;
import crashlab.replay.devices.DiskImage;
import crashlab.writtenlogs.explain.Numbering;
import crashlab.writtenlogs.notation.RecordType;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A written classic log as the engine's records and pages, with one item on each page. */
final class ItemPages implements Names {
    private final ClassicLog log;
    private final Cells cells;
    private final Numbering txns;
    private final Numbering pages;
    private final Numbering operations;

    ItemPages(ClassicLog log, Cells cells) {
        log.requireNumericCounters();
        this.log = log;
        this.cells = cells;
        txns = new Numbering('T', log.transactions);
        pages = new Numbering('P', log.items);
        operations = new Numbering(
                'O',
                log.written.records().stream()
                        .filter(record -> record.type().isOperation())
                        .map(record -> ((WrittenRecord.Operation) record.detail()).name())
                        .toList());
    }

    List<LogEntry> entries() {
        return log.written.records().stream()
                .map(record -> new LogEntry(record.lsn(), encode(record)))
                .toList();
    }

    DiskImage disk(Function<String, @Nullable String> values) {
        SortedMap<PageId, PageImage> images = new TreeMap<>();
        log.items.forEach(item -> images.put(page(item), new PageImage(Lsn.NONE, cells.bytes(values.apply(item)))));
        return new DiskImage(cells.width(), Bytes.EMPTY, Bytes.EMPTY, images);
    }

    /** Each item's value on these pages; null where it is not known. */
    Map<String, @Nullable String> values(Map<PageId, PageImage> images) {
        Map<String, @Nullable String> values = new TreeMap<>();
        images.forEach((page, image) -> values.put(item(page), value(image.data())));
        return values;
    }

    @Override
    public String txn(TxnId txn) {
        return txns.name(txn.value());
    }

    @Override
    public String item(PageId page) {
        return pages.name(page.value());
    }

    @Override
    public String operation(int number) {
        return operations.name(number);
    }

    @Override
    public @Nullable String value(Bytes bytes) {
        return cells.value(bytes);
    }

    private LogRecord encode(WrittenRecord record) {
        Set<TxnId> active = ClassicLog.listed(record).stream().map(this::id).collect(Collectors.toSet());
        return switch (record.type()) {
            case CHECKPOINT -> new ClassicRecord.Checkpoint(active);
            case START_CKPT -> new ClassicRecord.StartCkpt(active);
            case END_CKPT -> new ClassicRecord.EndCkpt();
            default -> encode(record, id(record.txn()));
        };
    }

    private LogRecord encode(WrittenRecord record, TxnId txn) {
        if (record.detail() instanceof WrittenRecord.Change change) {
            PageId page = page(ClassicLog.item(record));
            return record.type() == RecordType.CLR
                    ? new ClassicRecord.Compensation(txn, page, 0, cells.bytes(change.after()))
                    : log.method.update(txn, page, 0, cells.bytes(change.before()), cells.bytes(change.after()));
        } else if (record.detail() instanceof WrittenRecord.Operation operation) {
            int number = operations.number(operation.name());
            List<String> undo = operation.undo();
            return switch (record.type()) {
                case OPBEGIN -> new ClassicRecord.OpBegin(txn, number);
                case OPABORT -> new ClassicRecord.OpAbort(txn, number);
                default ->
                    new ClassicRecord.OpEnd(
                            txn, number, new Operation.Add(page(undo.get(1)), 0, cells.bytes(undo.get(2))));
            };
        }
        return switch (record.type()) {
            case START -> new LogRecord.Start(txn);
            case COMMIT -> new ClassicRecord.Committed(txn);
            default -> new ClassicRecord.Aborted(txn);
        };
    }

    private TxnId id(String txn) {
        return new TxnId(txns.number(txn));
    }

    private PageId page(String item) {
        return new PageId(pages.number(item));
    }
}
