package crashlab.replay.run;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import crashlab.replay.trace.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Stands in for the log manager while another part is under test: a list with LSNs ten apart, and no device. It
 * flushes exactly as far as it is asked, and refuses an LSN that names no record. Like a real log, it hands out a
 * new copy of a record each time.
 */
final class MemoryLog implements LogManager {
    private static final int LSN_STEP = 10;

    private final NavigableMap<Long, byte[]> records = new TreeMap<>();
    private final Consumer<Event> events;
    private Lsn flushed = Lsn.NONE;
    private Lsn master;

    MemoryLog(List<LogEntry> durable, Lsn master, Consumer<Event> events) {
        for (LogEntry entry : durable) {
            records.put(entry.lsn().value(), LogCodec.encode(entry.record()));
            flushed = entry.lsn();
        }
        this.master = master;
        this.events = events;
    }

    @Override
    public Lsn append(LogRecord record) {
        long lsn = records.isEmpty() ? 0 : records.lastKey() + LSN_STEP;
        records.put(lsn, LogCodec.encode(record));
        return new Lsn(lsn);
    }

    @Override
    public void flush(Lsn upTo) {
        if (upTo.isAfter(flushed)) {
            stored(upTo);
            flushed = upTo;
            events.accept(new Event.LogForced(upTo));
        }
    }

    @Override
    public Lsn flushedLsn() {
        return flushed;
    }

    @Override
    public LogRecord read(Lsn lsn) {
        return LogCodec.decode(stored(lsn)).orElseThrow();
    }

    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        if (!first.isNone()) {
            stored(first);
        }
        List<LogEntry> entries = new ArrayList<>();
        for (long lsn : records.tailMap(first.value()).keySet()) {
            entries.add(new LogEntry(new Lsn(lsn), read(new Lsn(lsn))));
        }
        return entries;
    }

    @Override
    public Lsn readMaster() {
        return master;
    }

    @Override
    public void writeMaster(Lsn checkpoint) {
        master = Objects.requireNonNull(checkpoint, "checkpoint is null");
        events.accept(new Event.MasterSet(checkpoint));
    }

    /** The record just before this LSN, or none. */
    Lsn before(Lsn lsn) {
        Long previous = records.lowerKey(lsn.value());
        return previous == null ? Lsn.NONE : new Lsn(previous);
    }

    private byte[] stored(Lsn lsn) {
        byte[] record = records.get(lsn.value());
        if (record == null) {
            throw new IllegalArgumentException(
                    "the log has no record at " + (lsn.isNone() ? "Lsn.NONE" : "LSN " + lsn));
        }
        return record;
    }
}
