package crashlab.undoonly;

import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.OldValue;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.TwoWayLog;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Task 2: the restart. Whatever committed is on disk, so one backward pass over the losers is all that it takes.
 *
 * <p>A checkpoint is complete if it is a {@link Checkpoint}, or a {@link StartCkpt} that an {@link EndCkpt} follows
 * before any other START_CKPT. The log may have none, and may be empty. Unpin every page that you pin (rule unpin).
 */
public final class UndoOnlyRestart implements ClassicRestart {
    private final ClassicContext context;
    private final TwoWayLog log;
    private final BufferPool pool;
    // BEGIN SOLUTION
    private final Set<TxnId> finished = new HashSet<>();
    private final Set<TxnId> losers = new TreeSet<>();
    // END SOLUTION

    public UndoOnlyRestart(ClassicContext context) {
        this.context = context;
        log = context.log();
        pool = context.pool();
    }

    /**
     * Scans backward and puts back the old value of each {@link OldValue} of a loser, with one write. The losers are
     * the transactions without COMMIT or ABORT that the last complete checkpoint lists or that have a record after it.
     * Once past a checkpoint, it stops when it has met the START of every loser. Then it makes the restored pages
     * durable, appends {@link Aborted} for each loser, and returns the losers.
     *
     * <p>Rules: losers, undo-set, undo-order, scan-bound, rollback-durable, losers-closed.
     */
    @Override
    public Set<TxnId> recover() {
        // BEGIN SOLUTION recover
        undoLosers();
        pool.flushAll();
        context.syncPages();
        losers.forEach(loser -> log.append(new Aborted(loser)));
        return losers;
        // END SOLUTION
    }

    // BEGIN SOLUTION
    private void undoLosers() {
        Set<TxnId> awaited = new HashSet<>();
        boolean pastCheckpoint = false;
        for (LogEntry entry : log.scanBackward()) {
            LogRecord record = entry.record();
            if (record instanceof ActiveList checkpoint) {
                // END_CKPT needs no case: if there is one, everyone on this list has finished.
                pastCheckpoint = true;
                awaited.addAll(checkpoint.active());
                awaited.removeAll(finished);
                losers.addAll(awaited);
            } else if (record instanceof Committed || record instanceof Aborted) {
                finished.add(((TxnRecord) record).txn());
            } else if (record instanceof TxnRecord own && !finished.contains(own.txn())) {
                losers.add(own.txn());
                if (own instanceof OldValue update) {
                    restore(update);
                } else {
                    awaited.remove(own.txn());
                }
            }
            if (pastCheckpoint && awaited.isEmpty()) {
                return;
            }
        }
    }

    private void restore(OldValue update) {
        try (Page page = pool.pin(update.page())) {
            page.write(update.offset(), update.before());
        }
    }
    // END SOLUTION
}
