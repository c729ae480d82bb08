package crashlab.engine.file;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/** A page as it is stored: a checksum of the rest, the page's id, its pageLSN and its bytes. */
record Slot(PageId page, PageImage image) {
    static final int OVERHEAD_BYTES = 2 * Integer.BYTES + Long.BYTES;

    byte[] encode() {
        ByteBuffer slot = ByteBuffer.allocate(OVERHEAD_BYTES + image.data().length());
        slot.putInt(0)
                .putInt(page.value())
                .putLong(image.pageLsn().value())
                .put(image.data().toArray());
        return slot.putInt(0, checksum(slot.array())).array();
    }

    /** Empty if the bytes fail their checksum. */
    static Optional<Slot> decode(byte[] bytes) {
        ByteBuffer slot = ByteBuffer.wrap(bytes);
        if (slot.getInt() != checksum(bytes)) {
            return Optional.empty();
        }
        PageId page = new PageId(slot.getInt());
        Bytes data = Bytes.of(Arrays.copyOfRange(bytes, OVERHEAD_BYTES, bytes.length));
        return Optional.of(new Slot(page, new PageImage(new Lsn(slot.getLong()), data)));
    }

    private static int checksum(byte[] slot) {
        CRC32 crc = new CRC32();
        crc.update(slot, Integer.BYTES, slot.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
