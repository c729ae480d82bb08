package crashlab.engine.log;

/** A log that can also be read from its end. The classic methods are given one. */
public interface TwoWayLog extends LogManager {
    /** Every record, newest first, the tail included. Records appended during the scan do not appear. */
    Iterable<LogEntry> scanBackward();
}
