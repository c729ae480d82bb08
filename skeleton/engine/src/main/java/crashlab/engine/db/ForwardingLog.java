package crashlab.engine.db;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;

/** A log that passes every call on to another. Subclasses override the calls that they care about. */
public abstract class ForwardingLog implements LogManager {
    private final LogManager inner;

    protected ForwardingLog(LogManager inner) {
        this.inner = inner;
    }

    @Override
    public Lsn append(LogRecord record) {
        return inner.append(record);
    }

    @Override
    public void flush(Lsn upTo) {
        inner.flush(upTo);
    }

    @Override
    public Lsn flushedLsn() {
        return inner.flushedLsn();
    }

    @Override
    public LogRecord read(Lsn lsn) {
        return inner.read(lsn);
    }

    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        return inner.scanFrom(first);
    }

    @Override
    public Lsn readMaster() {
        return inner.readMaster();
    }

    @Override
    public void writeMaster(Lsn checkpoint) {
        inner.writeMaster(checkpoint);
    }
}
