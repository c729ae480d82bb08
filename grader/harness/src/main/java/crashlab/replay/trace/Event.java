package crashlab.replay.trace;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.devices.DeviceOp;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One thing that happened in a run. */
public sealed interface Event {
    /** Whether this is a disk operation after which a crash can leave something new. */
    default boolean changesDisk() {
        return this instanceof LogForced
                || this instanceof MasterSet
                || (this instanceof Device device && device.op().changesDisk());
    }

    /** A call into student code began, for the run's step with this index. */
    record Began(int step, Phase phase) implements Event {}

    /** That call returned. */
    record Finished() implements Event {}

    /** A transaction took its first lock, or let go of all that it had. */
    record LockHolder(TxnId txn, boolean holds) implements Event {}

    /** A record was handed to the log. The LSN is none if the call never returned. */
    record Appended(Lsn lsn, LogRecord record) implements Event {}

    /** A record was read or scanned. Unless the run is detailed, only a call's earliest record so far is reported. */
    record LogRead(Lsn lsn) implements Event {}

    /** The call that is about to finish read this many bytes from the log device. Only a detailed run reports it. */
    record LogBytesRead(long bytes) implements Event {}

    /** The stand-in log became durable up to this record. */
    record LogForced(Lsn upTo) implements Event {}

    /** The stand-in log's master record changed, durably. */
    record MasterSet(Lsn checkpoint) implements Event {}

    /** A device did something. Reads of the log and master devices are left out. */
    record Device(DeviceOp op) implements Event {}

    /** A page was pinned. */
    record Pinned(PageId page) implements Event {}

    /** A page was unpinned. */
    record Unpinned(PageId page) implements Event {}

    /** A page left the pool. */
    record Evicted(PageId page) implements Event {}

    /** Bytes of a page in the pool changed. */
    record Changed(PageId page, int offset, Bytes bytes) implements Event {}

    /** The pageLSN of a page in the pool was set. */
    record PageLsnSet(PageId page, Lsn lsn) implements Event {}

    /** A row of the transaction table changed; null means that it was removed. */
    record TxnRow(TxnId txn, @Nullable TxnEntry row) implements Event {}

    /** A row of the dirty page table changed; null means that it was removed. */
    record PageRow(PageId page, @Nullable Lsn recLsn) implements Event {}

    /** A classic method's restart answered that these transactions are the losers. */
    record LosersNamed(List<TxnId> losers) implements Event {}

    /** Early opening locked bytes for a loser. */
    record Relocked(TxnId loser, PageId page, int offset, int length) implements Event {}

    /** A restart is complete, and the pool holds these pages. */
    record Recovered(SortedMap<PageId, PageImage> pool) implements Event {}

    /** The log manager answered a read or a scan. */
    record RecordsReturned(List<LogEntry> entries) implements Event {}

    /** The log manager answered {@code flushedLsn}. */
    record FlushedLsnReturned(Lsn lsn) implements Event {}

    /** The log manager answered {@code readMaster}. */
    record MasterReturned(Lsn lsn) implements Event {}

    /** The log manager's {@code flush} returned to another part. */
    record FlushReturned(Lsn upTo) implements Event {}

    /** The log manager's {@code writeMaster} returned to another part. */
    record WriteMasterReturned(Lsn checkpoint) implements Event {}
}
