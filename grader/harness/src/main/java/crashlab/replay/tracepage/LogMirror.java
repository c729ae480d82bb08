package crashlab.replay.tracepage;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.trace.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Follows the log through the events of a run, and keeps a storyboard's log the same. */
final class LogMirror {
    private final Storyboard board;
    private final Labels labels;
    private final List<LogEntry> shown = new ArrayList<>();
    private boolean onDevice;
    private long bytesOnDevice;
    private int durable;

    LogMirror(Storyboard board, Labels labels) {
        this.board = board;
        this.labels = labels;
    }

    /** Shows this durable log in place of the one so far, with which it shares its first records. */
    void reset(List<LogEntry> log, boolean usesDevice) {
        onDevice = usesDevice;
        if (shown.size() > log.size()) {
            shown.subList(log.size(), shown.size()).clear();
            board.keepRecords(log.size());
        }
        log.subList(shown.size(), log.size()).forEach(this::add);
        durable = shown.size();
        board.durableRecords(durable);
        bytesOnDevice = onDevice ? end(durable) : 0;
    }

    Lsn lastLsn() {
        return shown.isEmpty() ? Lsn.NONE : shown.get(shown.size() - 1).lsn();
    }

    void apply(Event event) {
        if (event instanceof Event.Appended appended) {
            // An append that was cut off never named its LSN; on the device, that is its offset.
            boolean unnamed = appended.lsn().isNone() && onDevice;
            add(new LogEntry(unnamed ? new Lsn(end(shown.size())) : appended.lsn(), appended.record()));
        } else if (event instanceof Event.LogForced forced) {
            advance(index -> !shown.get(index).lsn().isAfter(forced.upTo()));
        } else if (event instanceof Event.Device device) {
            if (device.op() instanceof DeviceOp.LogAppend append) {
                bytesOnDevice += append.bytes().length();
            } else if (device.op() instanceof DeviceOp.LogTruncate cut) {
                bytesOnDevice = Math.min(bytesOnDevice, cut.size());
            } else if (device.op() instanceof DeviceOp.LogSync) {
                advance(index -> end(index + 1) <= bytesOnDevice);
            }
        }
    }

    private void advance(Predicate<Integer> isDurable) {
        while (durable < shown.size() && isDurable.test(durable)) {
            durable++;
        }
        board.durableRecords(durable);
    }

    private long end(int records) {
        if (records == 0) {
            return 0;
        }
        LogEntry last = shown.get(records - 1);
        return last.lsn().value() + LogCodec.encode(last.record()).length;
    }

    private void add(LogEntry entry) {
        shown.add(entry);
        board.record(
                entry.lsn(),
                labels.record(entry),
                entry.record() instanceof TxnRecord record ? record.prevLsn() : Lsn.NONE,
                entry.record() instanceof Clr clr ? clr.undoNext() : Lsn.NONE);
    }
}
