package crashlab.redoonly;

import crashlab.engine.NotImplementedException;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.NewValue;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.TwoWayLog;
import java.util.Set;

/**
 * Task 2: the restart. Nothing uncommitted is on disk, so one forward pass over the winners is all that it takes.
 *
 * <p>A checkpoint is complete if it is a {@link Checkpoint}, or a {@link StartCkpt} that an {@link EndCkpt} follows
 * before any other START_CKPT. The log may have none, and may be empty. Unpin every page that you pin (rule unpin).
 */
public final class RedoOnlyRestart implements ClassicRestart {
    private final TwoWayLog log;
    private final BufferPool pool;

    public RedoOnlyRestart(ClassicContext context) {
        log = context.log();
        pool = context.pool();
    }

    /**
     * The winners are the transactions with a COMMIT after the last complete checkpoint. Writes the new value of each
     * of their {@link NewValue} records, oldest first, with one write. A winner that the checkpoint lists is redone
     * from its START, since the checkpoint flushed none of its deferred writes. The losers are the transactions
     * without COMMIT or ABORT that the last complete checkpoint lists or that have a record after it. It appends
     * {@link Aborted} for each, and returns them.
     *
     * <p>Rules: losers, redo-set, redo-order, scan-bound, losers-closed.
     */
    @Override
    public Set<TxnId> recover() {
        throw new NotImplementedException("RedoOnlyRestart.recover");
    }
}
