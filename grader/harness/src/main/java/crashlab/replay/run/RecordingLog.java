package crashlab.replay.run;

import crashlab.engine.Lsn;
import crashlab.engine.db.ForwardingLog;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import crashlab.replay.scenario.Setup;
import crashlab.replay.trace.Event;
import java.util.Iterator;
import java.util.Objects;

/** Records what recovery code asks of the log, and plays the background flusher. */
public final class RecordingLog extends ForwardingLog {
    private final Recorder recorder;
    private final boolean eagerFlusher;
    private final boolean underTest;
    private Lsn lastAppended = Lsn.NONE;

    RecordingLog(LogManager log, Recorder recorder, Setup setup) {
        super(log);
        this.recorder = recorder;
        this.eagerFlusher = setup.eagerFlusher();
        this.underTest = setup.method().usesLogDevice(setup.test());
    }

    public void flushAll() {
        super.flush(lastAppended);
    }

    @Override
    public void flush(Lsn upTo) {
        super.flush(upTo);
        if (underTest) {
            recorder.add(new Event.FlushReturned(Objects.requireNonNull(upTo, "the LSN to flush is null")));
        }
    }

    @Override
    public void writeMaster(Lsn checkpoint) {
        super.writeMaster(checkpoint);
        if (underTest) {
            recorder.add(new Event.WriteMasterReturned(Objects.requireNonNull(checkpoint, "checkpoint is null")));
        }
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
