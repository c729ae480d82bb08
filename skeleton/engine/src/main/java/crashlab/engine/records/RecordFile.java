package crashlab.engine.records;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.SlotChange;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A set of records on slotted pages. Every transaction shares the header page, whose byte 0 counts the records and
 * whose byte 1 counts the slotted pages after the first. A record goes to the first page with room, where the
 * records are kept in order. This class only reads; it says which changes an operation needs.
 */
public final class RecordFile {
    /** The header page. The slotted pages follow it. */
    public static final PageId HEADER = new PageId(1000);

    public static final int MAX_RECORDS = 255;

    private static final int RECORD_COUNT = 0;
    private static final int EXTRA_PAGES = 1;

    /** Where the file gets its bytes. */
    public interface Pages {
        Bytes read(PageId page, int offset, int length);
    }

    private final Pages pages;

    public RecordFile(Pages pages) {
        this.pages = pages;
    }

    /** The file as this pool has it. It pins one page at a time, and keeps none pinned. */
    public static RecordFile in(BufferPool pool) {
        return new RecordFile((page, offset, length) -> {
            try (Page pinned = pool.pin(page)) {
                return pinned.read(offset, length);
            }
        });
    }

    /** Whether the page belongs to the file, so that plain writes must keep off it. */
    public static boolean owns(PageId page) {
        return page.compareTo(HEADER) >= 0;
    }

    /** The number of records, by the header. */
    public int count() {
        return header(RECORD_COUNT);
    }

    /** The records of all slotted pages. */
    public List<Bytes> records() {
        return slottedPages().stream().flatMap(page -> recordsOn(page).stream()).toList();
    }

    /** The updates that carry the operation out on the pages as they are now, in order. */
    public List<ClassicRecord.OfPage> plan(TxnId txn, Operation operation) {
        if (operation instanceof Operation.Add add) {
            Bytes counter = pages.read(add.page(), add.offset(), add.amount().length());
            return List.of(new Change(txn, add.page(), add.offset(), counter, add.appliedTo(counter)));
        }
        return operation instanceof Operation.Insert insert
                ? insert(txn, insert.record())
                : delete(txn, ((Operation.Delete) operation).record());
    }

    private List<ClassicRecord.OfPage> insert(TxnId txn, Bytes record) {
        List<PageId> inUse = slottedPages();
        for (PageId page : inUse) {
            List<Bytes> records = recordsOn(page);
            if (records.size() < SlottedPage.SLOTS) {
                long slot = records.stream()
                        .filter(other -> Arrays.compareUnsigned(other.toArray(), record.toArray()) < 0)
                        .count();
                return List.of(
                        new SlotChange(txn, page, new SlotEdit(true, (int) slot, record)), bump(txn, RECORD_COUNT, 1));
            }
        }
        return List.of(
                bump(txn, EXTRA_PAGES, 1),
                new SlotChange(txn, slottedPage(inUse.size()), new SlotEdit(true, 0, record)),
                bump(txn, RECORD_COUNT, 1));
    }

    private List<ClassicRecord.OfPage> delete(TxnId txn, Bytes record) {
        for (PageId page : slottedPages()) {
            int slot = recordsOn(page).indexOf(record);
            if (slot >= 0) {
                return List.of(
                        new SlotChange(txn, page, new SlotEdit(false, slot, record)), bump(txn, RECORD_COUNT, -1));
            }
        }
        throw new IllegalStateException(
                "the record file has no record " + record + " to delete; was it deleted already?");
    }

    private Change bump(TxnId txn, int field, int by) {
        int value = header(field);
        return new Change(txn, HEADER, field, Bytes.of((byte) value), Bytes.of((byte) (value + by)));
    }

    private int header(int field) {
        return Byte.toUnsignedInt(pages.read(HEADER, field, 1).get(0));
    }

    private List<PageId> slottedPages() {
        return IntStream.rangeClosed(0, header(EXTRA_PAGES))
                .mapToObj(RecordFile::slottedPage)
                .toList();
    }

    private static PageId slottedPage(int index) {
        return new PageId(HEADER.value() + 1 + index);
    }

    private List<Bytes> recordsOn(PageId page) {
        return SlottedPage.records(pages.read(page, 0, SlottedPage.SIZE));
    }
}
