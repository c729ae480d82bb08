package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.device.LogDevice;
import crashlab.engine.device.MasterDevice;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps the tail in one small block of bytes, which is forced whenever it fills, even in the middle of a frame. */
public final class AriesLogManager implements LogManager {
    private static final int BLOCK = 256;

    private final LogDevice device;
    private final MasterDevice master;
    private final ByteBuffer tail = ByteBuffer.allocate(BLOCK);
    private long last = -1;
    private long flushed = -1;

    public AriesLogManager(LogDevice device, MasterDevice master) {
        this.device = device;
        this.master = master;
        long offset = 0;
        while (offset + LogCodec.HEADER_BYTES <= device.size()) {
            int length = lengthAt(offset);
            if (offset + length > device.size()
                    || LogCodec.decode(device.read(offset, length)).isEmpty()) {
                break;
            }
            last = offset;
            offset += length;
        }
        flushed = last;
        if (offset != device.size()) {
            device.truncate(offset);
        }
    }

    @Override
    public Lsn append(LogRecord record) {
        long lsn = end();
        byte[] frame = LogCodec.encode(record);
        for (byte each : frame) {
            if (!tail.hasRemaining()) {
                force();
            }
            tail.put(each);
        }
        last = lsn;
        return new Lsn(lsn);
    }

    @Override
    public void flush(Lsn upTo) {
        if (upTo.value() > flushed) {
            force();
        }
    }

    @Override
    public Lsn flushedLsn() {
        return new Lsn(flushed);
    }

    @Override
    public LogRecord read(Lsn lsn) {
        return LogCodec.decode(bytes(lsn.value(), lengthAt(lsn.value()))).get();
    }

    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        List<LogEntry> entries = new ArrayList<>();
        for (long offset = first.isNone() ? 0 : first.value(); offset < end(); offset += lengthAt(offset)) {
            entries.add(new LogEntry(new Lsn(offset), read(new Lsn(offset))));
        }
        return entries;
    }

    @Override
    public Lsn readMaster() {
        return LogCodec.decodeMaster(master.read());
    }

    @Override
    public void writeMaster(Lsn checkpoint) {
        flush(checkpoint);
        master.write(LogCodec.encodeMaster(checkpoint));
        master.sync();
    }

    private void force() {
        device.append(Arrays.copyOf(tail.array(), tail.position()));
        tail.clear();
        device.sync();
        flushed = last;
    }

    private long end() {
        return device.size() + tail.position();
    }

    private int lengthAt(long offset) {
        return LogCodec.frameLength(bytes(offset, LogCodec.HEADER_BYTES));
    }

    private byte[] bytes(long offset, int length) {
        int onDevice = (int) Math.max(0, Math.min(length, device.size() - offset));
        byte[] bytes = Arrays.copyOf(onDevice == 0 ? new byte[0] : device.read(offset, onDevice), length);
        if (onDevice < length) {
            System.arraycopy(
                    tail.array(), (int) (offset + onDevice - device.size()), bytes, onDevice, length - onDevice);
        }
        return bytes;
    }
}
