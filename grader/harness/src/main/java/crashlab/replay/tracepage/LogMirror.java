package crashlab.replay.tracepage;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.judge.Storage;
import crashlab.replay.trace.Event;
import java.util.ArrayList;
import java.util.List;

/** Follows the log through the events of a run, and keeps a storyboard's log the same. */
final class LogMirror {
    private final Storyboard board;
    private final Labels labels;
    private final List<LogEntry> shown = new ArrayList<>();
    private int durable;

    LogMirror(Storyboard board, Labels labels) {
        this.board = board;
        this.labels = labels;
    }

    /** Shows this durable log in place of the one so far, with which it shares its first records. */
    void reset(List<LogEntry> log) {
        if (shown.size() > log.size()) {
            shown.subList(log.size(), shown.size()).clear();
            board.keepRecords(log.size());
        }
        log.subList(shown.size(), log.size()).forEach(this::add);
        durable = shown.size();
        board.durableRecords(durable);
    }

    Lsn lastLsn() {
        return shown.isEmpty() ? Lsn.NONE : shown.get(shown.size() - 1).lsn();
    }

    /** Shows an event that the storage has just taken in. */
    void show(Event event, Storage storage) {
        if (event instanceof Event.Appended appended) {
            // An append that was cut off never named its LSN; on the device, that is its offset.
            Lsn lsn = appended.lsn().isNone() ? storage.log().get(shown.size()).lsn() : appended.lsn();
            add(new LogEntry(lsn, appended.record()));
        } else if (event instanceof Event.LogForced
                || (event instanceof Event.Device device && device.op() instanceof DeviceOp.LogSync)) {
            durable = Math.max(durable, storage.indexOf(storage.durableLsn()) + 1);
            board.durableRecords(durable);
        }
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
