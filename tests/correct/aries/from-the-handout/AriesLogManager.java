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
import java.util.NoSuchElementException;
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
    private final NavigableMap<Lsn, byte[]> tail = new TreeMap<>();
    private Lsn flushed = Lsn.NONE;
    private long end;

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
        Lsn lsn = new Lsn(end);
        byte[] frame = LogCodec.encode(record);
        tail.put(lsn, frame);
        end += frame.length;
        return lsn;
    }

    /**
     * Makes the record at {@code upTo} and all before it durable. Flushing more is fine. {@code upTo} may be durable
     * already, or {@link Lsn#NONE}.
     *
     * <p>Rules: flush-durable, log-layout.
     */
    @Override
    public void flush(Lsn upTo) {
        if (tail.isEmpty() || !upTo.isAfter(flushed)) {
            return;
        }
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        tail.values().forEach(frames::writeBytes);
        device.append(frames.toByteArray());
        device.sync();
        flushed = tail.lastKey();
        tail.clear();
    }

    /**
     * The LSN of the last durable record, or {@link Lsn#NONE}. It may be asked at any moment, even while the device
     * is syncing, and must never name a record that a crash could still lose.
     *
     * <p>Rule: flushed-lsn.
     */
    @Override
    public Lsn flushedLsn() {
        return flushed;
    }

    /**
     * The record at {@code lsn}, whether it is on the device or in the tail.
     *
     * <p>Rule: read-back.
     */
    @Override
    public LogRecord read(Lsn lsn) {
        return decode(frameAt(lsn));
    }

    /**
     * The records from the one at {@code first} to the end of the tail, in order; with {@link Lsn#NONE}, all of
     * them. The log may be read and flushed while the scan is under way.
     *
     * <p>Rule: scan-order.
     */
    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        return () -> new Scan(first.isNone() ? 0 : first.value());
    }

    /**
     * The LSN in the master block ({@link LogCodec#decodeMaster}).
     *
     * <p>Rule: master-record.
     */
    @Override
    public Lsn readMaster() {
        return LogCodec.decodeMaster(master.read());
    }

    /**
     * Stores {@code checkpoint} in the master block ({@link LogCodec#encodeMaster}), durably.
     *
     * <p>Rule: master-record.
     */
    @Override
    public void writeMaster(Lsn checkpoint) {
        master.write(LogCodec.encodeMaster(checkpoint));
        master.sync();
    }

    /**
     * Picks up a log that was written before a crash. Every whole record on the device counts, and is durable. The
     * last frame may be torn: cut short anywhere, or of full length but failing its checksum. It is no record, and
     * the next append must take its place.
     *
     * <p>Rule: torn-tail.
     */
    private void reopen() {
        long size = device.size();
        while (size - end >= LogCodec.HEADER_BYTES) {
            int length = LogCodec.frameLength(device.read(end, LogCodec.HEADER_BYTES));
            if (length > size - end || LogCodec.decode(device.read(end, length)).isEmpty()) {
                break;
            }
            flushed = new Lsn(end);
            end += length;
        }
        if (end < size) {
            device.truncate(end);
            device.sync();
        }
    }

    private byte[] frameAt(Lsn lsn) {
        byte[] frame = tail.get(lsn);
        if (frame != null) {
            return frame;
        }
        return device.read(lsn.value(), LogCodec.frameLength(device.read(lsn.value(), LogCodec.HEADER_BYTES)));
    }

    private static LogRecord decode(byte[] frame) {
        return LogCodec.decode(frame).orElseThrow(() -> new IllegalStateException("not a whole record"));
    }

    /** Walks the log by offset, so a flush does not disturb it. */
    private final class Scan implements Iterator<LogEntry> {
        private long position;

        Scan(long position) {
            this.position = position;
        }

        @Override
        public boolean hasNext() {
            return position < end;
        }

        @Override
        public LogEntry next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            Lsn lsn = new Lsn(position);
            byte[] frame = frameAt(lsn);
            position += frame.length;
            return new LogEntry(lsn, decode(frame));
        }
    }
}
