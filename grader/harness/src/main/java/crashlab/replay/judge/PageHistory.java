package crashlab.replay.judge;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogRecord.PageRecord;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** One page in one run: as the student's code has left it, and as the log says that it should be. */
public final class PageHistory {
    private final NavigableMap<Lsn, PageImage> versions = new TreeMap<>();
    private PageImage actual;
    private PageImage logged;
    private int pins;

    PageHistory(PageImage onDisk) {
        actual = onDisk;
        logged = onDisk;
        versions.put(onDisk.pageLsn(), onDisk);
    }

    void log(Lsn lsn, PageRecord record) {
        logged = new PageImage(lsn, logged.data().with(record.offset(), record.after()));
        versions.put(lsn, logged);
    }

    void change(int offset, Bytes bytes) {
        actual = new PageImage(actual.pageLsn(), actual.data().with(offset, bytes));
    }

    void setPageLsn(Lsn lsn) {
        actual = new PageImage(lsn, actual.data());
    }

    void addPins(int count) {
        pins += count;
    }

    public int pins() {
        return pins;
    }

    public PageImage actual() {
        return actual;
    }

    /** The page after its last record. */
    public PageImage logged() {
        return logged;
    }

    /** Whether the page should have looked like this at some moment of this run. */
    public boolean wasOnce(PageImage image) {
        return image.equals(versions.get(image.pageLsn()));
    }

    /** The first change that a copy with this pageLSN lacks. */
    public Optional<Lsn> firstChangeAfter(Lsn pageLsn) {
        return Optional.ofNullable(versions.higherKey(pageLsn));
    }
}
