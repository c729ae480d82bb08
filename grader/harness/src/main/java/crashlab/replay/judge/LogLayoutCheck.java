package crashlab.replay.judge;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.trace.Event;
import java.util.Arrays;
import java.util.List;

/** What a log manager puts on its devices, whoever calls it. */
public final class LogLayoutCheck implements Check.OfOneCall {
    private final History history;
    private final Storage storage;
    private byte[] lastFrame = {};
    private int lastEncoded = -1;

    public LogLayoutCheck(History history) {
        this.history = history;
        this.storage = history.storage();
    }

    @Override
    public void see(Event event) {
        try {
            check(event);
        } catch (Violation violation) {
            throw violation.blaming(LogChecks.TEST);
        }
    }

    static void requireFlushed(Storage storage, Lsn lsn, String aside) {
        if (lsn.isAfter(storage.durableLsn()) && storage.indexOf(lsn) >= 0) {
            throw Rules.FLUSH_DURABLE.broken(
                    "the log is durable up to " + lsn + " after flush(" + lsn + ")" + aside, storage.durability());
        }
    }

    static void requireMaster(Storage storage, Lsn lsn) {
        if (!storage.durableMaster().equals(lsn)) {
            throw Rules.MASTER_RECORD.broken(
                    "after writeMaster, a crash leaves the master record at " + lsn,
                    "it leaves " + storage.durableMaster());
        }
    }

    private void check(Event event) {
        if (event instanceof Event.Appended appended) {
            checkLsn(appended);
        } else if (event instanceof Event.FlushReturned flush) {
            requireFlushed(storage, flush.upTo(), "");
        } else if (event instanceof Event.WriteMasterReturned write) {
            requireMaster(storage, write.checkpoint());
        } else if (event instanceof Event.Device device) {
            if (device.op() instanceof DeviceOp.LogAppend append) {
                checkFrames(append.bytes());
            } else if (device.op() instanceof DeviceOp.LogTruncate truncate && truncate.size() < storage.validBytes()) {
                throw Rules.TORN_TAIL.broken(
                        "the first " + storage.validBytes() + " bytes, which are whole records, stay",
                        "the device was cut to " + truncate.size() + " bytes");
            } else if (device.op() instanceof DeviceOp.MasterWrite write
                    && write.block().length() != Long.BYTES) {
                throw Rules.MASTER_RECORD.broken(
                        "a block from LogCodec.encodeMaster",
                        "a block of " + write.block().length() + " bytes");
            }
        }
    }

    private void checkLsn(Event.Appended appended) {
        Lsn offset = storage.lsnOf(appended);
        if (!appended.lsn().isNone() && !appended.lsn().equals(offset)) {
            boolean countsTornBytes =
                    offset.value() < history.run().start().disk().log().length();
            throw (countsTornBytes ? Rules.TORN_TAIL : Rules.LSN_IS_OFFSET)
                    .broken("append returns " + offset, "it returned " + appended.lsn());
        }
    }

    private void checkFrames(Bytes written) {
        long offset = storage.validBytes();
        if (storage.disk().logSize() != offset && written.length() > 0) {
            throw Rules.TORN_TAIL.broken(
                    "the next frame goes to offset " + offset,
                    "it went to offset " + storage.disk().logSize() + ", behind the torn bytes");
        }
        List<LogEntry> log = storage.log();
        int found = storage.indexOf(new Lsn(offset));
        int first = Math.max(0, found >= 0 ? found : -found - 2);
        byte[] bytes = written.toArray();
        int skipped = log.isEmpty() ? 0 : (int) (offset - log.get(first).lsn().value());
        int waiting = 0;
        boolean same = true;
        for (int index = first; index < log.size() && waiting < bytes.length; index++) {
            byte[] frame = frameOf(index);
            int length = Math.min(frame.length - skipped, bytes.length - waiting);
            same &= Arrays.equals(frame, skipped, skipped + length, bytes, waiting, waiting + length);
            waiting += length;
            skipped = 0;
        }
        if (waiting < bytes.length) {
            throw Rules.LOG_LAYOUT.broken(
                    "at most the " + waiting + " bytes that are not on the device yet",
                    bytes.length + " bytes were written");
        }
        if (!same) {
            throw Rules.LOG_LAYOUT.broken(
                    "the frames of the records from offset " + offset + " on", "other bytes were written");
        }
    }

    /** A large record may be written in thousands of pieces, and is encoded once for all. */
    private byte[] frameOf(int index) {
        if (index != lastEncoded) {
            lastFrame = LogCodec.encode(storage.log().get(index).record());
            lastEncoded = index;
        }
        return lastFrame;
    }
}
