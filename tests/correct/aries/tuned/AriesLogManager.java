package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.device.LogDevice;
import crashlab.engine.device.MasterDevice;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** A log manager that reads no byte twice: it keeps each frame that it has read or appended. */
public final class AriesLogManager implements LogManager {
    private final LogDevice device;
    private final MasterDevice master;
    private final NavigableMap<Long, byte[]> frames = new TreeMap<>();
    private long end;
    private Lsn flushedLsn = Lsn.NONE;

    public AriesLogManager(LogDevice device, MasterDevice master) {
        this.device = device;
        this.master = master;
        end = Math.max(0, readMaster().value());
        for (byte[] frame = frameAt(end); LogCodec.decode(frame).isPresent(); frame = frameAt(end)) {
            flushedLsn = new Lsn(end);
            end += frame.length;
        }
        frames.remove(end);
        if (end < device.size()) {
            device.truncate(end);
        }
    }

    @Override
    public Lsn append(LogRecord record) {
        Lsn lsn = new Lsn(end);
        byte[] frame = LogCodec.encode(record);
        frames.put(end, frame);
        end += frame.length;
        return lsn;
    }

    @Override
    public void flush(Lsn upTo) {
        if (upTo.isAfter(flushedLsn)) {
            ByteArrayOutputStream tail = new ByteArrayOutputStream();
            frames.tailMap(device.size()).values().forEach(tail::writeBytes);
            device.append(tail.toByteArray());
            device.sync();
            flushedLsn = new Lsn(frames.lastKey());
        }
    }

    @Override
    public Lsn flushedLsn() {
        return flushedLsn;
    }

    @Override
    public LogRecord read(Lsn lsn) {
        return LogCodec.decode(frameAt(lsn.value())).orElseThrow();
    }

    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        return () -> LongStream.iterate(Math.max(0, first.value()), at -> at < end, at -> at + frameAt(at).length)
                .mapToObj(at -> new LogEntry(new Lsn(at), read(new Lsn(at))))
                .iterator();
    }

    @Override
    public Lsn readMaster() {
        return LogCodec.decodeMaster(master.read());
    }

    @Override
    public void writeMaster(Lsn checkpoint) {
        master.write(LogCodec.encodeMaster(checkpoint));
        master.sync();
    }

    private byte[] frameAt(long offset) {
        return frames.computeIfAbsent(offset, this::readFrame);
    }

    /** As much of the frame as the device holds. */
    private byte[] readFrame(long offset) {
        long available = device.size() - offset;
        if (available < LogCodec.HEADER_BYTES) {
            return new byte[0];
        }
        byte[] header = device.read(offset, LogCodec.HEADER_BYTES);
        byte[] frame = Arrays.copyOf(header, (int) Math.min(LogCodec.frameLength(header), available));
        byte[] payload = device.read(offset + header.length, frame.length - header.length);
        System.arraycopy(payload, 0, frame, header.length, payload.length);
        return frame;
    }
}
