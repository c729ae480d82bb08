package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.device.LogDevice;
import crashlab.engine.device.MasterDevice;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Keeps every record in memory, and writes each frame through to the device at once without syncing it. */
public final class AriesLogManager implements LogManager {
    private final LogDevice device;
    private final MasterDevice master;
    private final NavigableMap<Lsn, LogRecord> records = new TreeMap<>();
    private Lsn durable = Lsn.NONE;

    public AriesLogManager(LogDevice device, MasterDevice master) {
        this.device = device;
        this.master = master;
        byte[] all = device.read(0, (int) device.size());
        int offset = 0;
        while (all.length - offset >= LogCodec.HEADER_BYTES) {
            int length = LogCodec.frameLength(Arrays.copyOfRange(all, offset, offset + LogCodec.HEADER_BYTES));
            Optional<LogRecord> record =
                    LogCodec.decode(Arrays.copyOfRange(all, offset, Math.min(all.length, offset + length)));
            if (record.isEmpty()) {
                break;
            }
            durable = new Lsn(offset);
            records.put(durable, record.get());
            offset += length;
        }
        if (offset < all.length) {
            device.truncate(offset);
            device.sync();
        }
    }

    @Override
    public Lsn append(LogRecord record) {
        Lsn lsn = new Lsn(device.size());
        device.append(LogCodec.encode(record));
        records.put(lsn, record);
        return lsn;
    }

    @Override
    public void flush(Lsn upTo) {
        if (upTo.isAfter(durable)) {
            device.sync();
            durable = records.lastKey();
        }
    }

    @Override
    public Lsn flushedLsn() {
        return durable;
    }

    @Override
    public LogRecord read(Lsn lsn) {
        return records.get(lsn);
    }

    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        return records.tailMap(first, true).entrySet().stream()
                .map(row -> new LogEntry(row.getKey(), row.getValue()))
                .toList();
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
}
