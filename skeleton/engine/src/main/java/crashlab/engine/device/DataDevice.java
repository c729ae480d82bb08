package crashlab.engine.device;

import crashlab.engine.PageId;

/** The data pages. A page write is atomic, and durable only after {@link #sync}. Only the pool uses this device. */
public interface DataDevice {
    int pageSize();

    /** The page as last written; a blank page if it never was. */
    PageImage read(PageId page);

    void write(PageId page, PageImage image);

    void sync();
}
