package crashlab.replay.report;

import crashlab.engine.log.LogEntry;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.scenario.ScenarioPrinter;
import crashlab.replay.trace.Event;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One line of plain words for an event. */
public final class EventText {
    private EventText() {}

    /** Empty for the events that only frame a call. */
    public static Optional<String> of(Event event) {
        return Optional.ofNullable(event instanceof Event.Device device ? ofDevice(device.op()) : ofMemory(event));
    }

    private static @Nullable String ofMemory(Event event) {
        if (event instanceof Event.Appended it) {
            return "append " + (it.lsn().isNone() ? "" : it.lsn() + " ") + it.record();
        } else if (event instanceof Event.LogRead it) {
            return "read record " + it.lsn();
        } else if (event instanceof Event.LogForced it) {
            return "disk: log forced up to " + it.upTo();
        } else if (event instanceof Event.MasterSet it) {
            return "disk: master record set to " + it.checkpoint();
        } else if (event instanceof Event.Pinned it) {
            return "pin " + it.page();
        } else if (event instanceof Event.Unpinned it) {
            return "unpin " + it.page();
        } else if (event instanceof Event.Evicted it) {
            return "the pool evicts " + it.page();
        } else if (event instanceof Event.Changed it) {
            return "set " + it.page() + " @" + it.offset() + " to " + it.bytes();
        } else if (event instanceof Event.PageLsnSet it) {
            return "set the pageLSN of " + it.page() + " to " + it.lsn();
        } else if (event instanceof Event.TxnRow it) {
            return "transaction table: " + it.txn() + (it.row() == null ? " removed" : ":" + it.row());
        } else if (event instanceof Event.PageRow it) {
            return "dirty page table: " + it.page() + (it.recLsn() == null ? " removed" : ":" + it.recLsn());
        } else if (event instanceof Event.LosersNamed it) {
            return "answer with the losers " + it.losers();
        } else if (event instanceof Event.LockHolder it) {
            return it.holds() ? null : "release the locks of " + it.txn();
        } else if (event instanceof Event.Relocked it) {
            return "lock " + it.length() + " byte(s) at " + it.page() + " @" + it.offset() + " for " + it.loser();
        } else if (event instanceof Event.RecordsReturned it) {
            return "answer with the records at "
                    + it.entries().stream().map(LogEntry::lsn).toList();
        } else if (event instanceof Event.FlushedLsnReturned it) {
            return "flushedLsn answers " + it.lsn();
        } else if (event instanceof Event.MasterReturned it) {
            return "readMaster answers " + it.lsn();
        } else if (event instanceof Event.FlushReturned it) {
            return "flush(" + it.upTo() + ") returns";
        } else if (event instanceof Event.WriteMasterReturned it) {
            return "writeMaster(" + it.checkpoint() + ") returns";
        }
        return null;
    }

    private static @Nullable String ofDevice(DeviceOp op) {
        if (op instanceof DeviceOp.LogAppend it) {
            return "disk: " + it.bytes().length() + " bytes appended to the log";
        } else if (op instanceof DeviceOp.LogTruncate it) {
            return "disk: log cut to " + it.size() + " bytes";
        } else if (op instanceof DeviceOp.LogSync) {
            return "disk: log synced";
        } else if (op instanceof DeviceOp.MasterWrite) {
            return "disk: master block written";
        } else if (op instanceof DeviceOp.MasterSync) {
            return "disk: master block synced";
        } else if (op instanceof DeviceOp.PageRead it) {
            return "the pool reads " + it.page();
        } else if (op instanceof DeviceOp.PageWrite it) {
            return "disk: " + it.page() + " written with " + ScenarioPrinter.page(it.image());
        }
        return op instanceof DeviceOp.DataSync ? "disk: data pages synced" : null;
    }
}
