package crashlab.replay.devices;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** All that the three devices hold while the power is off. Pages that were never written are left out. */
public record DiskImage(int pageSize, Bytes log, Bytes master, SortedMap<PageId, PageImage> pages) {
    public DiskImage {
        pages = Collections.unmodifiableSortedMap(new TreeMap<>(pages));
    }

    public static DiskImage blank(int pageSize) {
        return ofPages(pageSize, new TreeMap<>());
    }

    /** For a test whose log and master record are kept in memory. */
    public static DiskImage ofPages(int pageSize, SortedMap<PageId, PageImage> pages) {
        return new DiskImage(pageSize, Bytes.EMPTY, Bytes.EMPTY, pages);
    }

    public PageImage page(PageId page) {
        PageImage image = pages.get(page);
        return image == null ? PageImage.blank(pageSize) : image;
    }
}
