package crashlab.writtenlogs.aries;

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
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.notation.DiskLine;
import crashlab.writtenlogs.notation.LogAlgorithm;
import crashlab.writtenlogs.notation.RecordType;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Writes down what the engine left: LSNs from 10, transactions in order of appearance, and a letter for each item. */
final class Transcript {
    private static final int LSN_SHIFT = 10;

    private final Map<TxnId, String> transactions = new HashMap<>();
    private final Map<PageId, String> pages = new TreeMap<>();
    private final Map<PageId, SortedSet<Integer>> offsets = new HashMap<>();

    /** {@code crashAt} is the position of the first record of an earlier restart, if the log is that long. */
    WrittenLog of(Stable left, int crashAt) {
        List<WrittenRecord> records = new ArrayList<>();
        for (LogEntry entry : left.log()) {
            LogRecord record = entry.record();
            records.add(new WrittenRecord(
                    0,
                    shown(entry.lsn()),
                    type(record),
                    record instanceof TxnRecord ofTxn ? txn(ofTxn.txn()) : "",
                    detail(record),
                    record instanceof TxnRecord ofTxn ? shown(ofTxn.prevLsn()) : null,
                    records.size() == crashAt));
        }
        List<DiskLine> disk = new ArrayList<>();
        pages.forEach((page, name) -> {
            PageImage image = left.disk().page(page);
            Map<String, String> values = new LinkedHashMap<>();
            Objects.requireNonNull(offsets.get(page))
                    .forEach(offset -> values.put(
                            item(offset), image.data().slice(offset, 1).toString()));
            disk.add(new DiskLine(0, name, shown(image.pageLsn()), values));
        });
        return new WrittenLog(LogAlgorithm.ARIES, "", disk, records, List.of());
    }

    int transactionCount() {
        return transactions.size();
    }

    private static RecordType type(LogRecord record) {
        if (record instanceof PageRecord) {
            return record instanceof Update ? RecordType.UPDATE : RecordType.CLR;
        } else if (record instanceof TxnRecord) {
            return record instanceof Commit
                    ? RecordType.COMMIT
                    : record instanceof Abort ? RecordType.ABORT : RecordType.END;
        }
        return record instanceof BeginCheckpoint ? RecordType.BEGIN_CHECKPOINT : RecordType.END_CHECKPOINT;
    }

    private WrittenRecord.Detail detail(LogRecord record) {
        if (record instanceof PageRecord change) {
            offsets.computeIfAbsent(change.page(), page -> new TreeSet<>()).add(change.offset());
            return new WrittenRecord.Change(
                    page(change.page()),
                    item(change.offset()),
                    change instanceof Update update ? update.before().toString() : null,
                    change.after().toString(),
                    change instanceof Clr clr ? shown(clr.undoes()) : Lsn.NONE,
                    change instanceof Clr clr ? shown(clr.undoNext()) : Lsn.NONE);
        } else if (record instanceof EndCheckpoint tables) {
            Comparator<String> byNumber =
                    Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
            Map<String, TxnEntry> rows = new TreeMap<>(byNumber);
            Map<String, Lsn> recLsns = new TreeMap<>(byNumber);
            tables.transactions()
                    .forEach((txn, row) -> rows.put(txn(txn), new TxnEntry(row.status(), shown(row.lastLsn()))));
            tables.dirtyPages().forEach((page, recLsn) -> recLsns.put(page(page), shown(recLsn)));
            return new WrittenRecord.Snapshot(rows, recLsns);
        }
        return new WrittenRecord.Plain();
    }

    private String txn(TxnId txn) {
        transactions.putIfAbsent(txn, "T" + (transactions.size() + 1));
        return Objects.requireNonNull(transactions.get(txn));
    }

    private String page(PageId page) {
        return pages.computeIfAbsent(page, PageId::toString);
    }

    private static String item(int offset) {
        return Character.toString('a' + offset);
    }

    private static Lsn shown(Lsn lsn) {
        return lsn.isNone() ? lsn : new Lsn(lsn.value() + LSN_SHIFT);
    }
}
