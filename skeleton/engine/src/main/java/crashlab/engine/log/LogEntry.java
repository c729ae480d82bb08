package crashlab.engine.log;

import crashlab.engine.Lsn;
import java.util.Objects;

/** A record and the LSN at which it stands. */
public record LogEntry(Lsn lsn, LogRecord record) {
    public LogEntry {
        Objects.requireNonNull(lsn, "lsn is null");
        Objects.requireNonNull(record, "record is null");
    }

    @Override
    public String toString() {
        return lsn + " " + record;
    }
}
