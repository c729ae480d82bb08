package crashlab.methods.logical;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OfSlot;
import crashlab.engine.records.Operation;
import crashlab.engine.records.RecordFile;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.scenario.Impossibility;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Follows the record file through a given log, and refuses an operation or a page on disk that does not fit it. */
final class RecordFileValidator {
    private final InitialState initial;
    private final LoggedPages pages;
    private final Map<Bytes, TxnId> holders = new HashMap<>();

    RecordFileValidator(Scenario scenario) {
        initial = scenario.initial();
        SortedMap<PageId, PageImage> older = new TreeMap<>(initial.disk());
        older.values()
                .removeIf(page -> !initial.log().isEmpty()
                        && !page.pageLsn().isBefore(initial.log().get(0).lsn()));
        pages = new LoggedPages(DiskImage.ofPages(scenario.setup().pageSize(), older), List.of(), Lsn.NONE);
    }

    /** Call it before the first of the updates that the record at {@code closedAt} says were this operation. */
    void expect(TxnId txn, Operation operation, List<OfPage> updates, Lsn closedAt) {
        if (operation instanceof Operation.Add) {
            return;
        }
        Bytes record = operation instanceof Operation.Insert insert
                ? insert.record()
                : ((Operation.Delete) operation).record();
        TxnId holder = holders.put(record, txn);
        if (holder != null && !holder.equals(txn)) {
            throw Impossibility.ofRecord(closedAt, holder + " has locked the record " + record);
        } else if (!fitting(closedAt, () -> pages.plan(txn, operation)).equals(updates)) {
            throw Impossibility.ofRecord(closedAt, "the updates before it are not those of " + operation);
        }
    }

    void release(TxnId txn) {
        holders.values().removeIf(txn::equals);
    }

    void take(Lsn lsn, OfPage change) {
        if (!RecordFile.owns(change.page())) {
            return;
        }
        Bytes before = pages.page(change.page()).data();
        PageImage logged = fitting(lsn, () -> {
            pages.take(lsn, change);
            return pages.page(change.page());
        });
        if (change instanceof OfSlot slot
                && !logged.data()
                        .with(0, slot.edit().inverse().appliedTo(logged.data()))
                        .equals(before)) {
            throw Impossibility.ofRecord(lsn, "slot " + slot.edit().slot() + " holds another record");
        }
        PageImage disk = initial.disk().get(change.page());
        if (disk != null && disk.pageLsn().equals(lsn) && !disk.equals(logged)) {
            throw Impossibility.ofDisk(
                    initial, change.page(), lsn, "the records up to " + lsn + " leave other bytes on " + change.page());
        }
    }

    private static <T> T fitting(Lsn lsn, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw Impossibility.ofRecord(lsn, String.valueOf(e.getMessage()));
        }
    }
}
