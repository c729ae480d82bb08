package crashlab.undoonly;

import crashlab.engine.NotImplementedException;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.OldValue;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.TwoWayLog;
import java.util.Set;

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
        throw new NotImplementedException("UndoOnlyRestart.recover");
    }
}
