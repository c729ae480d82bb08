package crashlab.engine.db;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;

/** One page in the pool. */
final class Frame {
    final PageId id;
    Bytes data;
    Lsn pageLsn;
    boolean dirty;
    int pins;

    Frame(PageId id, PageImage image) {
        this.id = id;
        this.data = image.data();
        this.pageLsn = image.pageLsn();
    }

    PageImage image() {
        return new PageImage(pageLsn, data);
    }
}
