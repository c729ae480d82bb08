package crashlab.replay.run;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import crashlab.replay.scenario.Setup;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Stands in for the log manager while another part is under test: a list of records, and no device. It flushes exactly
 * as far as it is asked, and refuses an LSN that names no record. Like a real log, it hands out a new copy of a record
 * each time.
 */
final class MemoryLog implements LogManager {
    private final List<Lsn> lsns = new ArrayList<>();
    private final List<byte[]> frames = new ArrayList<>();
    private final Setup.Lsns numbering;
    private final Consumer<Event> events;
    private Lsn flushed = Lsn.NONE;
    private Lsn master;

    MemoryLog(Run run, Consumer<Event> events) {
        for (LogEntry entry : run.start().log()) {
            flushed = add(entry.lsn(), entry.record());
        }
        this.numbering = run.setup().lsns();
        this.master = run.start().master();
        this.events = events;
    }

    @Override
    public Lsn append(LogRecord record) {
        return add(
                new Lsn(lsns.isEmpty() ? numbering.first() : lsnAt(size() - 1).value() + numbering.step()), record);
    }

    @Override
    public void flush(Lsn upTo) {
        if (upTo.isAfter(flushed)) {
            indexOf(upTo);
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
        return recordAt(indexOf(lsn));
    }

    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        int from = first.isNone() ? 0 : indexOf(first);
        int count = size() - from;
        return new AbstractList<>() {
            @Override
            public LogEntry get(int index) {
                return new LogEntry(lsnAt(from + Objects.checkIndex(index, count)), recordAt(from + index));
            }

            @Override
            public int size() {
                return count;
            }
        };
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

    int size() {
        return lsns.size();
    }

    /** A new object each time, as from a real log, so that comparing LSNs with {@code ==} never works by luck. */
    Lsn lsnAt(int index) {
        return new Lsn(lsns.get(index).value());
    }

    private LogRecord recordAt(int index) {
        return LogCodec.decode(frames.get(index)).orElseThrow();
    }

    private Lsn add(Lsn lsn, LogRecord record) {
        frames.add(LogCodec.encode(record));
        lsns.add(lsn);
        return lsn;
    }

    private int indexOf(Lsn lsn) {
        int index = Collections.binarySearch(lsns, lsn);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "the log has no record at " + (lsn.isNone() ? "Lsn.NONE" : "LSN " + lsn));
        }
        return index;
    }
}
