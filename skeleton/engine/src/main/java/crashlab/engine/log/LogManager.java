package crashlab.engine.log;

import crashlab.engine.Lsn;

/** The log: a sequence of records, of which a first part is durable and the rest, the tail, is not yet. */
public interface LogManager {
    /** Adds the record at the end and returns its LSN. The record need not be durable yet. */
    Lsn append(LogRecord record);

    /**
     * Forces the log: on return, the record at {@code upTo} and all before it are durable. Later records may or may
     * not be. {@link Lsn#NONE} asks for nothing.
     */
    void flush(Lsn upTo);

    /** The LSN of the last record known to be durable, or {@link Lsn#NONE}. */
    Lsn flushedLsn();

    /** The record at {@code lsn}, durable or not. {@code lsn} must be the LSN of a record. */
    LogRecord read(Lsn lsn);

    /**
     * The records from the one at {@code first} to the end, the tail included; with {@link Lsn#NONE}, the whole log.
     * The log may be flushed and read during a scan. Records appended during it may or may not appear.
     */
    Iterable<LogEntry> scanFrom(Lsn first);

    /** The LSN in the master record, or {@link Lsn#NONE} if none was ever written. */
    Lsn readMaster();

    /** Replaces the master record, durably. The caller has already made the record at {@code checkpoint} durable. */
    void writeMaster(Lsn checkpoint);
}
