package crashlab.replay.run;

import crashlab.engine.Lsn;
import crashlab.engine.db.ForwardingLog;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import crashlab.replay.trace.Event;
import java.util.Iterator;
import java.util.Objects;

/** Records what recovery code asks of the log, and plays the background flusher. */
public final class RecordingLog extends ForwardingLog {
    private final Recorder recorder;
    private final boolean eagerFlusher;
    private Lsn lastAppended = Lsn.NONE;

    RecordingLog(LogManager log, Recorder recorder, boolean eagerFlusher) {
        super(log);
        this.recorder = recorder;
        this.eagerFlusher = eagerFlusher;
    }

    public void flushAll() {
        flush(lastAppended);
    }

    @Override
    public Lsn append(LogRecord record) {
        Objects.requireNonNull(record, "the record to append is null");
        lastAppended = recorder.appending(record, () -> super.append(record));
        if (eagerFlusher) {
            flushAll();
        }
        return lastAppended;
    }

    @Override
    public Lsn flushedLsn() {
        Lsn flushed = super.flushedLsn();
        recorder.add(new Event.FlushedLsnReturned(Objects.requireNonNull(flushed, "flushedLsn returned null")));
        return flushed;
    }

    @Override
    public LogRecord read(Lsn lsn) {
        LogRecord record = super.read(lsn);
        recorder.read(lsn);
        return record;
    }

    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        return () -> recorded(super.scanFrom(first).iterator());
    }

    private Iterator<LogEntry> recorded(Iterator<LogEntry> scan) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return scan.hasNext();
            }

            @Override
            public LogEntry next() {
                LogEntry entry = scan.next();
                recorder.read(entry.lsn());
                return entry;
            }
        };
    }
}
