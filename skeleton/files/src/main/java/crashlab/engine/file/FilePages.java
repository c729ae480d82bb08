package crashlab.engine.file;

import crashlab.engine.PageId;
import crashlab.engine.device.DataDevice;
import crashlab.engine.device.PageImage;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The data device on files. A real disk can tear a page, so each is written twice: first to the journal, and to its
 * home in the pages file only once the journal is durable. A crash leaves one of the two whole.
 */
final class FilePages implements DataDevice {
    private static final int MAX_JOURNAL_PAGES = 4096;

    private final StoreFile home;
    private final StoreFile journal;
    private final int slotBytes;
    private final NavigableMap<PageId, Long> journalOffsets = new TreeMap<>();

    FilePages(StoreFile home, StoreFile journal) {
        this.home = home;
        this.journal = journal;
        this.slotBytes = Slot.OVERHEAD_BYTES + home.header().pageSize();
        if (home.size() < pagesAtHome() * slotBytes) {
            throw StorageException.damaged(home.path(), "it is too short for its " + pagesAtHome() + " pages");
        }
        long journalBytes = journal.size();
        for (long offset = 0; offset + slotBytes <= journalBytes; offset += slotBytes) {
            Optional<Slot> slot = Slot.decode(journal.read(offset, slotBytes));
            if (slot.isPresent()) {
                journalOffsets.put(slot.get().page(), offset);
            }
        }
    }

    /** No page from this id on was ever written. */
    int pageCount() {
        return (int) Math.max(
                pagesAtHome(),
                journalOffsets.isEmpty() ? 0 : journalOffsets.lastKey().value() + 1);
    }

    @Override
    public int pageSize() {
        return home.header().pageSize();
    }

    @Override
    public PageImage read(PageId page) {
        Long offset = journalOffsets.get(page);
        if (offset != null) {
            return slot(journal, offset, page).image();
        }
        return page.value() < pagesAtHome() ? slot(home, homeOf(page), page).image() : PageImage.blank(pageSize());
    }

    @Override
    public void write(PageId page, PageImage image) {
        DatabaseFolder.requireInRange(page);
        if (image.data().length() != pageSize()) {
            throw new IllegalArgumentException(
                    "a page has " + pageSize() + " bytes, not " + image.data().length());
        }
        if (journalOffsets.size() >= MAX_JOURNAL_PAGES) {
            sync();
        }
        long offset = journalOffsets.getOrDefault(page, (long) journalOffsets.size() * slotBytes);
        journal.write(offset, new Slot(page, image).encode());
        journalOffsets.put(page, offset);
    }

    @Override
    public void sync() {
        if (journalOffsets.isEmpty()) {
            return;
        }
        journal.sync();
        int count = pageCount();
        // Blank pages get a checksum too, so that a page that was wiped is not taken for one never written.
        for (int gap = (int) pagesAtHome(); gap < count; gap++) {
            PageId page = new PageId(gap);
            if (!journalOffsets.containsKey(page)) {
                home.write(homeOf(page), new Slot(page, PageImage.blank(pageSize())).encode());
            }
        }
        journalOffsets.forEach((page, offset) ->
                home.write(homeOf(page), slot(journal, offset, page).encode()));
        home.sync();
        if (count > pagesAtHome()) {
            home.writeMark(count);
            home.sync();
        }
        // This needs no sync: should the old entries come back, they are what the pages file holds.
        journal.truncate(0);
        journalOffsets.clear();
    }

    private long pagesAtHome() {
        return home.header().mark();
    }

    private long homeOf(PageId page) {
        return (long) page.value() * slotBytes;
    }

    private Slot slot(StoreFile file, long offset, PageId page) {
        return Slot.decode(file.read(offset, slotBytes))
                .filter(slot -> slot.page().equals(page))
                .orElseThrow(() -> StorageException.damaged(file.path(), page + " fails its checksum"));
    }
}
