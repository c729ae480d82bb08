package crashlab.replay.tracepage;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The table of the LSN at which each loser's rollback goes on, by the records that undo has read and written. */
final class StillToUndo {
    private static final String TABLE = "LSNs still to undo";

    private final Storyboard board;
    private final Labels labels;
    private final Map<Lsn, LogRecord> records = new HashMap<>();
    private final Map<TxnId, Lsn> lastLsns = new HashMap<>();
    private final Map<TxnId, Lsn> next = new HashMap<>();

    StillToUndo(Storyboard board, Labels labels) {
        this.board = board;
        this.labels = labels;
        board.table(TABLE, "Transaction", "Next LSN");
    }

    void powerOn(List<LogEntry> log) {
        board.clear(TABLE);
        records.clear();
        lastLsns.clear();
        next.clear();
        log.forEach(entry -> records.put(entry.lsn(), entry.record()));
    }

    void apply(Event event) {
        if (event instanceof Event.TxnRow it) {
            lastLsns.compute(
                    it.txn(), (txn, old) -> it.row() == null ? null : it.row().lastLsn());
        } else if (event instanceof Event.Began it && it.phase() == Phase.UNDO) {
            new TreeMap<>(lastLsns).forEach(this::set);
        } else if (event instanceof Event.Appended it) {
            records.put(it.lsn(), it.record());
            if (it.record() instanceof Clr clr && clr.undoes().equals(next.get(clr.txn()))) {
                set(clr.txn(), clr.undoNext());
            }
        } else if (event instanceof Event.LogRead it
                && records.get(it.lsn()) instanceof TxnRecord record
                && !(record instanceof Update)
                && it.lsn().equals(next.get(record.txn()))) {
            // An update leaves the set only with its CLR.
            set(record.txn(), record instanceof Clr clr ? clr.undoNext() : record.prevLsn());
        }
    }

    private void set(TxnId txn, Lsn lsn) {
        next.put(txn, lsn);
        if (lsn.isNone()) {
            board.remove(TABLE, labels.txn(txn));
        } else {
            board.put(TABLE, labels.txn(txn), lsn.toString());
        }
    }
}
