package crashlab.methods.logical;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OfSlot;
import crashlab.engine.log.ClassicRecord.Redoable;
import crashlab.engine.log.LogEntry;
import crashlab.engine.records.Operation;
import crashlab.engine.records.RecordFile;
import crashlab.engine.records.SlottedPage;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.text.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The pages as the log says that they should be, and every state that each has been through in this run. */
final class LoggedPages {
    private final DiskImage disk;
    private final SortedMap<PageId, PageImage> changed = new TreeMap<>();
    private final Map<PageId, NavigableMap<Lsn, PageImage>> versions = new HashMap<>();

    /** Throws {@link InputException} if a written log does not fit its disk. */
    LoggedPages(DiskImage disk, List<LogEntry> log, Lsn checkpoint) {
        this.disk = disk;
        for (LogEntry entry : log) {
            if (entry.record() instanceof OfPage change
                    && entry.lsn().isAfter(checkpoint)
                    && entry.lsn().isAfter(disk.page(change.page()).pageLsn())) {
                take(entry.lsn(), change);
            }
        }
    }

    /**
     * For a disk that the submission has written. A redo that makes no pageLSN test on values may be cut off while a
     * page holds an older value than its pageLSN says. The next one writes all the later values again.
     */
    void distrustPageLsns(List<LogEntry> log) {
        Map<PageId, Bytes> values = new HashMap<>();
        for (LogEntry entry : log) {
            if (entry.record() instanceof Redoable change) {
                PageId page = change.page();
                Bytes data = values.getOrDefault(page, disk.page(page).data()).with(change.offset(), change.after());
                values.put(page, data);
                Lsn pageLsn = Lsn.max(entry.lsn(), disk.page(page).pageLsn());
                versionsOf(page).put(pageLsn, new PageImage(pageLsn, data));
            }
        }
        values.keySet()
                .forEach(page -> changed.put(page, versionsOf(page).lastEntry().getValue()));
    }

    void take(Lsn lsn, OfPage record) {
        Bytes data = page(record.page()).data();
        if (record instanceof Redoable change) {
            data = data.with(change.offset(), change.after());
        } else if (record instanceof OfSlot change) {
            Bytes before = data;
            data = data.with(0, fitting(record, () -> change.edit().appliedTo(before.slice(0, SlottedPage.SIZE))));
        }
        PageImage image = new PageImage(lsn, data);
        versionsOf(record.page()).put(lsn, image);
        changed.put(record.page(), image);
    }

    /** The updates that the operation needs now. */
    List<OfPage> plan(TxnId txn, Operation operation) {
        return fitting(
                operation,
                () -> new RecordFile((page, offset, length) -> page(page).data().slice(offset, length))
                        .plan(txn, operation));
    }

    PageImage page(PageId page) {
        return changed.getOrDefault(page, disk.page(page));
    }

    /** The page as it was on disk and after each later record, by pageLSN. */
    NavigableMap<Lsn, PageImage> versionsOf(PageId page) {
        return versions.computeIfAbsent(
                page, unused -> new TreeMap<>(Map.of(disk.page(page).pageLsn(), disk.page(page))));
    }

    SortedMap<PageId, PageImage> all() {
        SortedMap<PageId, PageImage> all = new TreeMap<>(disk.pages());
        all.putAll(changed);
        return all;
    }

    private static <T> T fitting(Object what, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalStateException | IndexOutOfBoundsException e) {
            throw new InputException("the log does not fit its pages at '" + what + "': " + e.getMessage());
        }
    }
}
