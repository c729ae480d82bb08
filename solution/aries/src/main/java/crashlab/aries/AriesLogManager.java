package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.device.LogDevice;
import crashlab.engine.device.MasterDevice;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Task 1: the log manager.
 *
 * <p>The device holds the records' frames ({@link LogCodec#encode}) back to back, from offset 0. A record's LSN is
 * the offset at which its frame starts. New records wait in memory, in the tail, until a flush needs them.
 */
public final class AriesLogManager implements LogManager {
    private final LogDevice device;
    private final MasterDevice master;
    // BEGIN SOLUTION
    private final NavigableMap<Lsn, byte[]> tail = new TreeMap<>();
    private long nextOffset;
    private Lsn flushedLsn = Lsn.NONE;
    // END SOLUTION

    public AriesLogManager(LogDevice device, MasterDevice master) {
        this.device = device;
        this.master = master;
        if (device.size() > 0) {
            reopen();
        }
    }

    /**
     * Adds the record to the tail and returns its LSN. It does not sync the device.
     *
     * <p>Rules: lsn-is-offset, log-buffering.
     */
    @Override
    public Lsn append(LogRecord record) {
        // BEGIN SOLUTION append
        Lsn lsn = new Lsn(nextOffset);
        byte[] frame = LogCodec.encode(record);
        tail.put(lsn, frame);
        nextOffset += frame.length;
        return lsn;
        // END SOLUTION
    }

    /**
     * Makes the record at {@code upTo} and all before it durable. Flushing more is fine. {@code upTo} may be durable
     * already, or {@link Lsn#NONE}.
     *
     * <p>Rules: flush-durable, log-layout.
     */
    @Override
    public void flush(Lsn upTo) {
        // BEGIN SOLUTION flush
        if (!upTo.isAfter(flushedLsn)) {
            return;
        }
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        tail.values().forEach(frames::writeBytes);
        device.append(frames.toByteArray());
        device.sync();
        flushedLsn = tail.lastKey();
        tail.clear();
        // END SOLUTION
    }

    /**
     * The LSN of the last durable record, or {@link Lsn#NONE}. It must never name a record that a crash could still
     * lose, so it moves on only after the device's sync has returned.
     *
     * <p>Rule: flushed-lsn.
     */
    @Override
    public Lsn flushedLsn() {
        // BEGIN SOLUTION flushedLsn
        return flushedLsn;
        // END SOLUTION
    }

    /**
     * The record at {@code lsn}, whether it is on the device or in the tail.
     *
     * <p>Rule: read-back.
     */
    @Override
    public LogRecord read(Lsn lsn) {
        // BEGIN SOLUTION read
        return LogCodec.decode(frameAt(lsn)).orElseThrow();
        // END SOLUTION
    }

    /**
     * The records from the one at {@code first} to the end of the tail, in order; with {@link Lsn#NONE}, all of
     * them. The log may be read, flushed and appended to during the scan. The new records may or may not appear.
     *
     * <p>Rule: scan-order.
     */
    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        // BEGIN SOLUTION scanFrom
        return () -> new Iterator<>() {
            private long offset = Math.max(0, first.value());

            @Override
            public boolean hasNext() {
                return offset < nextOffset;
            }

            @Override
            public LogEntry next() {
                Lsn lsn = new Lsn(offset);
                byte[] frame = frameAt(lsn);
                offset += frame.length;
                return new LogEntry(lsn, LogCodec.decode(frame).orElseThrow());
            }
        };
        // END SOLUTION
    }

    /**
     * The LSN in the master block ({@link LogCodec#decodeMaster}).
     *
     * <p>Rule: master-record.
     */
    @Override
    public Lsn readMaster() {
        // BEGIN SOLUTION readMaster
        return LogCodec.decodeMaster(master.read());
        // END SOLUTION
    }

    /**
     * Stores {@code checkpoint} in the master block ({@link LogCodec#encodeMaster}), durably.
     *
     * <p>Rule: master-record.
     */
    @Override
    public void writeMaster(Lsn checkpoint) {
        // BEGIN SOLUTION writeMaster
        master.write(LogCodec.encodeMaster(checkpoint));
        master.sync();
        // END SOLUTION
    }

    /**
     * Picks up a log that was written before a crash. Every whole record on the device counts, and is durable. The
     * last frame may be torn: cut short anywhere, or of full length but failing its checksum. It is no record, and
     * the next append must take its place. Dropping it needs no sync of its own.
     *
     * <p>Rule: torn-tail.
     */
    private void reopen() {
        // BEGIN SOLUTION reopen
        // The master record names a durable record, so the tear cannot lie before it.
        nextOffset = Math.max(0, readMaster().value());
        byte[] frame = deviceFrameAt(nextOffset);
        while (LogCodec.decode(frame).isPresent()) {
            flushedLsn = new Lsn(nextOffset);
            nextOffset += frame.length;
            frame = deviceFrameAt(nextOffset);
        }
        device.truncate(nextOffset);
        // END SOLUTION
    }
    // BEGIN SOLUTION

    private byte[] frameAt(Lsn lsn) {
        byte[] buffered = tail.get(lsn);
        return buffered != null ? buffered : deviceFrameAt(lsn.value());
    }

    /** The frame that starts at {@code offset}, or as much of it as the device holds. */
    private byte[] deviceFrameAt(long offset) {
        long available = device.size() - offset;
        if (available < LogCodec.HEADER_BYTES) {
            return device.read(offset, (int) available);
        }
        int length = LogCodec.frameLength(device.read(offset, LogCodec.HEADER_BYTES));
        return device.read(offset, (int) Math.min(length, available));
    }
    // END SOLUTION
}
