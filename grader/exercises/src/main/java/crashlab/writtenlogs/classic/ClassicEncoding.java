package crashlab.writtenlogs.classic;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogRecord;
import crashlab.engine.records.Operation;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecordType;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.EncodedLog;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A written classic log as the engine's records and pages, with one item on each page. */
final class ClassicEncoding extends EncodedLog {
    private final Policy policy;
    private final ValueCodec codec;
    private final int pageSize;
    private final Function<String, @Nullable String> onDisk;

    /** {@code onDisk} gives each item's value at the crash. */
    ClassicEncoding(ClassicLog log, ValueCodec codec, int pageSize, Function<String, @Nullable String> onDisk) {
        super(log.written, log.items);
        this.policy = log.policy;
        this.codec = codec;
        this.pageSize = pageSize;
        this.onDisk = onDisk;
    }

    @Override
    public String item(PageId page, int offset) {
        return page(page);
    }

    @Override
    public @Nullable String value(PageId page, int offset, Bytes bytes) {
        return codec.value(bytes);
    }

    @Override
    public Map<String, @Nullable String> items(Map<PageId, PageImage> images) {
        Map<String, @Nullable String> values = new TreeMap<>();
        images.forEach((page, image) -> values.put(page(page), codec.value(image.data())));
        return values;
    }

    @Override
    public boolean isInteger(String value) {
        return ValueCodec.isInteger(value);
    }

    @Override
    protected int pageSize() {
        return pageSize;
    }

    @Override
    protected PageImage onDisk(String item) {
        return new PageImage(Lsn.NONE, Bytes.zeros(pageSize).with(0, codec.bytes(onDisk.apply(item))));
    }

    @Override
    protected LogRecord encode(WrittenRecord record) {
        Set<TxnId> active = record.listed().stream().map(this::txnId).collect(Collectors.toSet());
        return switch (record.type()) {
            case CHECKPOINT -> new ClassicRecord.Checkpoint(active);
            case START_CKPT -> new ClassicRecord.StartCkpt(active);
            case END_CKPT -> new ClassicRecord.EndCkpt();
            default -> encode(record, txnId(record.txn()));
        };
    }

    private LogRecord encode(WrittenRecord record, TxnId txn) {
        if (record.detail() instanceof WrittenRecord.Change change) {
            PageId page = pageId(record.item());
            return record.type() == RecordType.CLR
                    ? new ClassicRecord.Compensation(txn, page, 0, codec.bytes(change.after()))
                    : policy.update(txn, page, 0, codec.bytes(change.before()), codec.bytes(change.after()));
        } else if (record.detail() instanceof WrittenRecord.Operation operation) {
            int number = operationNumber(operation.name());
            List<String> undo = operation.undo();
            return switch (record.type()) {
                case OPBEGIN -> new ClassicRecord.OpBegin(txn, number);
                case OPABORT -> new ClassicRecord.OpAbort(txn, number);
                default ->
                    new ClassicRecord.OpEnd(
                            txn, number, new Operation.Add(pageId(undo.get(1)), 0, codec.bytes(undo.get(2))));
            };
        }
        return switch (record.type()) {
            case START -> new LogRecord.Start(txn);
            case COMMIT -> new ClassicRecord.Committed(txn);
            default -> new ClassicRecord.Aborted(txn);
        };
    }
}
