package crashlab.engine.log;

import crashlab.engine.Lsn;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Turns records into frames and back. A frame is a header (the payload's length and its checksum, four bytes each)
 * followed by the payload.
 */
public final class LogCodec {
    /** The size of a frame's header. */
    public static final int HEADER_BYTES = 8;

    private static final int MAX_PAYLOAD_BYTES = 1 << 26;

    private LogCodec() {}

    /** The whole frame for a record. */
    public static byte[] encode(LogRecord record) {
        int payload = Payloads.size(record);
        if (payload > MAX_PAYLOAD_BYTES) {
            throw new IllegalArgumentException("a record of " + payload + " bytes is over the limit of 64 MiB");
        }
        ByteBuffer frame =
                ByteBuffer.allocate(HEADER_BYTES + payload).putInt(payload).putInt(0);
        Payloads.write(record, frame);
        return frame.putInt(Integer.BYTES, checksum(frame.array())).array();
    }

    /**
     * The length of the whole frame that starts with {@code header}, the header included. A torn frame claims more
     * bytes than the device holds.
     */
    public static int frameLength(byte[] header) {
        if (header.length < HEADER_BYTES) {
            throw new IllegalArgumentException("a header has " + HEADER_BYTES + " bytes, not " + header.length);
        }
        long claimed = Integer.toUnsignedLong(ByteBuffer.wrap(header).getInt());
        return HEADER_BYTES + (int) Math.min(claimed, MAX_PAYLOAD_BYTES + 1);
    }

    /** The record in exactly one whole frame; empty if the frame is cut short, too long or fails its checksum. */
    public static Optional<LogRecord> decode(byte[] frame) {
        if (frame.length <= HEADER_BYTES || frameLength(frame) != frame.length) {
            return Optional.empty();
        }
        ByteBuffer buffer = ByteBuffer.wrap(frame);
        if (buffer.getInt(Integer.BYTES) != checksum(frame)) {
            return Optional.empty();
        }
        return Optional.of(Payloads.read(buffer.position(HEADER_BYTES)));
    }

    /** The master block that names {@code checkpoint}. */
    public static byte[] encodeMaster(Lsn checkpoint) {
        return ByteBuffer.allocate(Long.BYTES).putLong(checkpoint.value()).array();
    }

    /** The LSN in a master block; {@link Lsn#NONE} for the empty block of a new database. */
    public static Lsn decodeMaster(byte[] block) {
        if (block.length != 0 && block.length != Long.BYTES) {
            throw new IllegalArgumentException("a master block has " + Long.BYTES + " bytes, not " + block.length);
        }
        return block.length == 0 ? Lsn.NONE : Payloads.getLsn(ByteBuffer.wrap(block));
    }

    private static int checksum(byte[] frame) {
        CRC32 crc = new CRC32();
        crc.update(frame, HEADER_BYTES, frame.length - HEADER_BYTES);
        return (int) crc.getValue();
    }
}
