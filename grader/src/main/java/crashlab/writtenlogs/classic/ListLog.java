package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.TwoWayLog;
import crashlab.replay.trace.Event;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** A log whose records are durable at once and count from 0. */
final class ListLog implements TwoWayLog {
    private final List<LogEntry> entries = new ArrayList<>();
    private final Consumer<Event> events;
    private Lsn master = Lsn.NONE;

    ListLog(Consumer<Event> events) {
        this.events = events;
    }

    @Override
    public Lsn append(LogRecord record) {
        Lsn lsn = new Lsn(entries.size());
        entries.add(new LogEntry(lsn, record));
        events.accept(new Event.Appended(lsn, record));
        return lsn;
    }

    @Override
    public void flush(Lsn upTo) {}

    @Override
    public Lsn flushedLsn() {
        return entries.isEmpty() ? Lsn.NONE : new Lsn(entries.size() - 1L);
    }

    @Override
    public LogRecord read(Lsn lsn) {
        return entries.get(Math.toIntExact(lsn.value())).record();
    }

    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        return List.copyOf(entries.subList(Math.toIntExact(Math.max(0, first.value())), entries.size()));
    }

    @Override
    public Iterable<LogEntry> scanBackward() {
        List<LogEntry> newestFirst = new ArrayList<>(entries);
        Collections.reverse(newestFirst);
        return newestFirst;
    }

    @Override
    public Lsn readMaster() {
        return master;
    }

    @Override
    public void writeMaster(Lsn checkpoint) {
        master = checkpoint;
    }
}
