package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.NotImplementedException;
import crashlab.engine.device.LogDevice;
import crashlab.engine.device.MasterDevice;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;

/**
 * Task 1: the log manager.
 *
 * <p>The device holds the records' frames ({@link LogCodec#encode}) back to back, from offset 0. A record's LSN is
 * the offset at which its frame starts. New records wait in memory, in the tail, until a flush needs them.
 */
public final class AriesLogManager implements LogManager {
    private final LogDevice device;
    private final MasterDevice master;

    public AriesLogManager(LogDevice device, MasterDevice master) {
        this.device = device;
        this.master = master;
        if (device.size() > 0) {
            reopen();
        }
    }

    /**
     * Adds the record to the tail and returns its LSN. It does not sync the device.
     *
     * <p>Rules: lsn-is-offset, log-buffering.
     */
    @Override
    public Lsn append(LogRecord record) {
        throw new NotImplementedException("AriesLogManager.append");
    }

    /**
     * Makes the record at {@code upTo} and all before it durable. Flushing more is fine. {@code upTo} may be durable
     * already, or {@link Lsn#NONE}.
     *
     * <p>Rules: flush-durable, log-layout.
     */
    @Override
    public void flush(Lsn upTo) {
        throw new NotImplementedException("AriesLogManager.flush");
    }

    /**
     * The LSN of the last durable record, or {@link Lsn#NONE}. It must never name a record that a crash could still
     * lose, so it moves on only after the device's sync has returned.
     *
     * <p>Rule: flushed-lsn.
     */
    @Override
    public Lsn flushedLsn() {
        throw new NotImplementedException("AriesLogManager.flushedLsn");
    }

    /**
     * The record at {@code lsn}, whether it is on the device or in the tail.
     *
     * <p>Rule: read-back.
     */
    @Override
    public LogRecord read(Lsn lsn) {
        throw new NotImplementedException("AriesLogManager.read");
    }

    /**
     * The records from the one at {@code first} to the end of the tail, in order; with {@link Lsn#NONE}, all of
     * them. The log may be read, flushed and appended to during the scan. The new records may or may not appear.
     *
     * <p>Rule: scan-order.
     */
    @Override
    public Iterable<LogEntry> scanFrom(Lsn first) {
        throw new NotImplementedException("AriesLogManager.scanFrom");
    }

    /**
     * The LSN in the master block ({@link LogCodec#decodeMaster}).
     *
     * <p>Rule: master-record.
     */
    @Override
    public Lsn readMaster() {
        throw new NotImplementedException("AriesLogManager.readMaster");
    }

    /**
     * Stores {@code checkpoint} in the master block ({@link LogCodec#encodeMaster}), durably.
     *
     * <p>Rule: master-record.
     */
    @Override
    public void writeMaster(Lsn checkpoint) {
        throw new NotImplementedException("AriesLogManager.writeMaster");
    }

    /**
     * Picks up a log that was written before a crash. Every whole record on the device counts, and is durable. The
     * last frame may be torn: cut short anywhere, or of full length but failing its checksum. It is no record, and
     * the next append must take its place. Dropping it needs no sync of its own.
     *
     * <p>Rule: torn-tail.
     */
    private void reopen() {
        throw new NotImplementedException("AriesLogManager.reopen");
    }
}
