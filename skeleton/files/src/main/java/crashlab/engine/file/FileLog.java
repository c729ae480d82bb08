package crashlab.engine.file;

import crashlab.engine.Lsn;
import crashlab.engine.device.LogDevice;
import crashlab.engine.log.LogCodec;
import java.util.Arrays;

/**
 * The log device on a file. One thread at a time may be in {@link #sync}, and meanwhile one other in the rest.
 * Reads are served from a block in memory, so a log manager can read frame by frame.
 */
public final class FileLog implements LogDevice {
    private static final int BLOCK_BYTES = 1 << 15;

    private final StoreFile file;
    private final byte[] block = new byte[BLOCK_BYTES];
    private long blockStart;
    private long blockEnd;
    private long size;
    private volatile long recordsEnd;

    FileLog(StoreFile file, Lsn master) {
        LogSurvey.Ends ends = LogSurvey.of(file, master);
        this.file = file;
        this.size = ends.torn();
        this.recordsEnd = ends.records();
    }

    /** Every record that starts before this offset is durable. */
    public long durableEnd() {
        return file.header().mark();
    }

    long recordsEnd() {
        return recordsEnd;
    }

    /** Leaves what a log manager expects after a crash: all of it durable, and at most the last frame torn. */
    void settle() {
        if (file.size() > size) {
            file.truncate(size);
        }
        sync();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public byte[] read(long offset, int length) {
        if (offset < 0 || length < 0 || offset > size - length) {
            throw new IllegalArgumentException(
                    "cannot read " + length + " bytes at offset " + offset + ": the log device holds " + size);
        }
        if (offset < blockStart || offset + length > blockEnd) {
            long start = offset - offset % BLOCK_BYTES;
            if (offset + length > start + BLOCK_BYTES) {
                return file.read(offset, length);
            }
            blockEnd = 0;
            int filled = (int) Math.min(BLOCK_BYTES, size - start);
            file.read(start, block, filled);
            blockStart = start;
            blockEnd = start + filled;
        }
        int from = (int) (offset - blockStart);
        return Arrays.copyOfRange(block, from, from + length);
    }

    @Override
    public void append(byte[] bytes) {
        long start = size;
        file.write(start, bytes);
        size += bytes.length;
        // A log manager may write and sync part of a frame, and the mark must not cover that.
        long end = recordsEnd;
        while (size - end >= LogCodec.HEADER_BYTES) {
            int at = (int) (end - start);
            int length = LogCodec.frameLength(
                    at < 0
                            ? read(end, LogCodec.HEADER_BYTES)
                            : Arrays.copyOfRange(bytes, at, at + LogCodec.HEADER_BYTES));
            if (length > size - end) {
                break;
            }
            end += length;
        }
        recordsEnd = end;
    }

    /** Only a torn frame can be dropped. */
    @Override
    public void truncate(long newSize) {
        if (newSize < 0 || newSize > size) {
            throw new IllegalArgumentException(
                    "cannot truncate to " + newSize + " bytes: the log device holds " + size);
        }
        if (newSize < recordsEnd) {
            throw new StorageException("refused to cut " + file.path() + " at LSN " + newSize
                    + ": it holds whole records up to " + recordsEnd + " (rule torn-tail)");
        }
        if (newSize < size) {
            file.truncate(newSize);
            size = newSize;
            blockEnd = 0;
        }
    }

    @Override
    public void sync() {
        long end = recordsEnd;
        file.sync();
        // Written after the sync, so the mark on disk may lag but never runs ahead.
        if (end > durableEnd()) {
            file.writeMark(end);
        }
    }
}
