package crashlab.logical;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.HistoryPass;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OfSlot;
import crashlab.engine.log.ClassicRecord.Redoable;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.TwoWayLog;
import java.util.Set;
import java.util.TreeSet;

/**
 * Task 2a: redo. It repeats history, for losers too, and finds out who they are.
 *
 * <p>A checkpoint is complete if it is a {@link Checkpoint}, or a {@link StartCkpt} that an {@link EndCkpt} follows
 * before any other START_CKPT. The log may have none, and may be empty.
 */
public final class LogicalRedo implements HistoryPass {
    private final TwoWayLog log;
    private final BufferPool pool;
    // BEGIN SOLUTION
    private final Set<TxnId> undoList = new TreeSet<>();
    // END SOLUTION

    public LogicalRedo(ClassicContext context) {
        log = context.log();
        pool = context.pool();
    }

    /**
     * From the last complete checkpoint on, applies each update and CLR whose LSN is larger than its page's pageLSN,
     * and sets the pageLSN. It never runs an operation, and appends nothing. The losers are the transactions without
     * COMMIT or ABORT that the last complete checkpoint lists or that have a record after it. Returns them.
     *
     * <p>Rules: losers, redo-set, redo-once, page-matches-log, scan-bound, unpin.
     */
    @Override
    public Set<TxnId> redo() {
        // BEGIN SOLUTION redo
        for (LogEntry entry : log.scanFrom(findCheckpoint())) {
            LogRecord record = entry.record();
            if (record instanceof OfPage change) {
                repeatIfMissing(entry.lsn(), change);
            }
            if (record instanceof Committed || record instanceof Aborted) {
                undoList.remove(((TxnRecord) record).txn());
            } else if (record instanceof TxnRecord own) {
                undoList.add(own.txn());
            }
        }
        return undoList;
        // END SOLUTION
    }

    // BEGIN SOLUTION
    /** Puts the last complete checkpoint's transactions on the undo list, and returns its LSN. */
    private Lsn findCheckpoint() {
        boolean sawEndCkpt = false;
        for (LogEntry entry : log.scanBackward()) {
            sawEndCkpt |= entry.record() instanceof EndCkpt;
            if (entry.record() instanceof ActiveList list && (list instanceof Checkpoint || sawEndCkpt)) {
                undoList.addAll(list.active());
                return entry.lsn();
            }
        }
        return Lsn.NONE;
    }

    private void repeatIfMissing(Lsn lsn, OfPage change) {
        try (Page page = pool.pin(change.page())) {
            if (page.pageLsn().isBefore(lsn)) {
                if (change instanceof OfSlot ofSlot) {
                    ofSlot.edit().applyTo(page);
                } else {
                    Redoable value = (Redoable) change;
                    page.write(value.offset(), value.after());
                }
                page.setPageLsn(lsn);
            }
        }
    }
    // END SOLUTION
}
