package crashlab.engine.records;

import crashlab.engine.Bytes;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The layout of a slotted page: the number of records, a directory with the length of each, then the records. */
public final class SlottedPage {
    /** The most records on one page. It is small, so that short scripts fill pages. */
    public static final int SLOTS = 3;

    public static final int MAX_RECORD_BYTES = 8;

    /** The most bytes of a page that are in use. */
    public static final int SIZE = 1 + SLOTS * (1 + MAX_RECORD_BYTES);

    private SlottedPage() {}

    /** The records of a page, by slot. Throws if the bytes are not a slotted page. */
    public static List<Bytes> records(Bytes page) {
        int count = within(page.get(0), SLOTS);
        List<Bytes> records = new ArrayList<>();
        int offset = 1 + count;
        for (int slot = 0; slot < count; slot++) {
            int length = within(page.get(1 + slot), MAX_RECORD_BYTES);
            records.add(page.slice(offset, length));
            offset += length;
        }
        return records;
    }

    static Bytes layOut(List<Bytes> records) {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        page.write(records.size());
        records.forEach(record -> page.write(record.length()));
        records.forEach(record -> page.writeBytes(record.toArray()));
        return Bytes.of(page.toByteArray());
    }

    private static int within(byte value, int max) {
        if (value < 0 || value > max) {
            throw new IllegalStateException("the directory of a slotted page is damaged");
        }
        return value;
    }
}
