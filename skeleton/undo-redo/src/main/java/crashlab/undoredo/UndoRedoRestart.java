package crashlab.undoredo;

import crashlab.engine.NotImplementedException;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.TwoWayLog;
import java.util.Set;

/**
 * Task 2: the restart. It undoes the losers and redoes the winners, and leaves alone whoever has an ABORT.
 *
 * <p>A checkpoint is complete if it is a {@link Checkpoint}, or a {@link StartCkpt} that an {@link EndCkpt} follows
 * before any other START_CKPT. The log may have none, and may be empty. Unpin every page that you pin (rule unpin).
 */
public final class UndoRedoRestart implements ClassicRestart {
    private final ClassicContext context;
    private final TwoWayLog log;
    private final BufferPool pool;

    public UndoRedoRestart(ClassicContext context) {
        this.context = context;
        log = context.log();
        pool = context.pool();
    }

    /**
     * Scans backward to the last complete checkpoint to make two lists. The winners have a COMMIT. The losers are the
     * transactions without COMMIT or ABORT that the last complete checkpoint lists or that have a record after it.
     * Undoes each {@link Change} of a loser, newest first and all the way back to its START. Redoes those of the
     * winners, oldest first, from the checkpoint on. Each takes one write. Then it makes the restored pages durable,
     * appends {@link Aborted} for each loser, and returns the losers.
     *
     * <p>Rules: losers, undo-set, undo-order, redo-set, redo-order, scan-bound, rollback-durable, losers-closed.
     */
    @Override
    public Set<TxnId> recover() {
        throw new NotImplementedException("UndoRedoRestart.recover");
    }
}
