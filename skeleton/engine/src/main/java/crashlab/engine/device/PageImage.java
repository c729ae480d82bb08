package crashlab.engine.device;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import org.jspecify.annotations.Nullable;

/** The content of a page at one moment, with the LSN of the last record applied to it. */
public record PageImage(Lsn pageLsn, Bytes data) {
    public static PageImage blank(int pageSize) {
        return new PageImage(Lsn.NONE, Bytes.zeros(pageSize));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PageImage that && pageLsn.equals(that.pageLsn) && data.equals(that.data);
    }

    @Override
    public int hashCode() {
        return 31 * pageLsn.hashCode() + data.hashCode();
    }
}
