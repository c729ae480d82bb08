package crashlab.engine.device;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;

/** The content of a page at one moment, with the LSN of the last record applied to it. */
public record PageImage(Lsn pageLsn, Bytes data) {
    public static PageImage blank(int pageSize) {
        return new PageImage(Lsn.NONE, Bytes.zeros(pageSize));
    }
}
