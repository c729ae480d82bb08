package crashlab.replay.run;

import crashlab.engine.Lsn;
import crashlab.engine.db.ForwardingLog;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.TwoWayLog;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** The stand-in log with a backward scan, whose reads are recorded like any other. */
public final class RewindingLog extends ForwardingLog implements TwoWayLog {
    private final MemoryLog records;
    private final RecordingLog recorded;

    RewindingLog(MemoryLog records, RecordingLog recorded) {
        super(recorded);
        this.records = records;
        this.recorded = recorded;
    }

    public void flushAll() {
        recorded.flushAll();
    }

    @Override
    public Iterable<LogEntry> scanBackward() {
        return () -> new Iterator<>() {
            private int left = records.size();

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public LogEntry next() {
                if (!hasNext()) {
                    throw new NoSuchElementException("the scan has passed the log's first record");
                }
                Lsn lsn = records.lsnAt(--left);
                return new LogEntry(lsn, read(lsn));
            }
        };
    }
}
