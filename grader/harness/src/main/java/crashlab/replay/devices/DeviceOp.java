package crashlab.replay.devices;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;

/** One operation on a simulated device. */
public sealed interface DeviceOp {
    /** False for a read: a crash there leaves the same disk as a crash just before it. */
    default boolean changesDisk() {
        return !(this instanceof LogRead || this instanceof MasterRead || this instanceof PageRead);
    }

    /** Bytes were read from the log. */
    record LogRead(long offset, int length) implements DeviceOp {}

    /** Bytes were appended to the log. */
    record LogAppend(Bytes bytes) implements DeviceOp {}

    /** The log was cut to this size. */
    record LogTruncate(long size) implements DeviceOp {}

    /** The log was synced. */
    record LogSync() implements DeviceOp {}

    /** The master block was read. */
    record MasterRead() implements DeviceOp {}

    /** The master block was replaced. */
    record MasterWrite(Bytes block) implements DeviceOp {}

    /** The master block was synced. */
    record MasterSync() implements DeviceOp {}

    /** A data page was read. */
    record PageRead(PageId page) implements DeviceOp {}

    /** A data page was written. */
    record PageWrite(PageId page, PageImage image) implements DeviceOp {}

    /** The data pages were synced. */
    record DataSync() implements DeviceOp {}
}
