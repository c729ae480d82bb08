package crashlab.engine.file;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogCodec;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * Checksums a whole log, and tells a torn tail from damage. The log's mark says how far it was synced: a crash can
 * spoil only what lies beyond that, so a bad frame before it is damage.
 */
final class LogSurvey {
    private static final int CHUNK_BYTES = 1 << 18;

    private final StoreFile file;
    private final long size;
    private final CRC32 crc = new CRC32();
    private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).limit(0);
    private long chunkStart;

    /**
     * Where a log ends.
     *
     * @param records the end of the last whole record
     * @param torn the end of the torn frame after it; the same as {@code records} if there is none
     */
    record Ends(long records, long torn) {}

    private LogSurvey(StoreFile file) {
        this.file = file;
        this.size = file.size();
    }

    static Ends of(StoreFile log, Lsn master) {
        return new LogSurvey(log).walk(master);
    }

    private Ends walk(Lsn master) {
        long synced = file.header().mark();
        if (size < synced) {
            throw StorageException.damaged(file.path(), "it ends at LSN " + size + ", but was synced up to " + synced);
        }
        boolean sawMaster = master.isNone();
        long offset = 0;
        long length = claimedLength(offset);
        while (isWhole(offset, length)) {
            sawMaster |= offset == master.value();
            offset += length;
            length = claimedLength(offset);
        }
        if (offset < synced) {
            throw StorageException.damaged(
                    file.path(),
                    "the record at LSN " + offset
                            + " fails its checksum. That is no torn tail, as the log was synced up to " + synced);
        }
        if (!sawMaster) {
            throw StorageException.damaged(
                    file.path(), "the master record names LSN " + master + ", where no record starts");
        }
        return new Ends(offset, Math.min(size, offset + length));
    }

    private long claimedLength(long offset) {
        if (size - offset < LogCodec.HEADER_BYTES) {
            return LogCodec.HEADER_BYTES;
        }
        int at = load(offset, LogCodec.HEADER_BYTES);
        return LogCodec.HEADER_BYTES + Integer.toUnsignedLong(chunk.getInt(at));
    }

    // LogCodec.decode would say the same, but builds each record, and needs a damaged length's worth of memory.
    private boolean isWhole(long offset, long length) {
        if (length <= LogCodec.HEADER_BYTES || length > size - offset) {
            return false;
        }
        int expected = chunk.getInt(load(offset, LogCodec.HEADER_BYTES) + Integer.BYTES);
        crc.reset();
        for (long done = LogCodec.HEADER_BYTES; done < length; done += CHUNK_BYTES) {
            int piece = (int) Math.min(length - done, CHUNK_BYTES);
            crc.update(chunk.array(), load(offset + done, piece), piece);
        }
        return (int) crc.getValue() == expected;
    }

    /** Brings these bytes into the chunk, and returns where in it they start. */
    private int load(long offset, int length) {
        if (offset + length > chunkStart + chunk.limit()) {
            chunkStart = offset;
            chunk.limit((int) Math.min(CHUNK_BYTES, size - offset));
            file.read(offset, chunk.array(), chunk.limit());
        }
        return (int) (offset - chunkStart);
    }
}
