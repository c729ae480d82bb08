package crashlab.logical;

import crashlab.engine.NotImplementedException;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.HistoryPass;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.TwoWayLog;
import java.util.Set;

/**
 * Task 2a: redo. It repeats history, for losers too, and finds out who they are.
 *
 * <p>A checkpoint is complete if it is a {@link Checkpoint}, or a {@link StartCkpt} that an {@link EndCkpt} follows
 * before any other START_CKPT. The log may have none, and may be empty.
 */
public final class LogicalRedo implements HistoryPass {
    private final TwoWayLog log;
    private final BufferPool pool;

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
        throw new NotImplementedException("LogicalRedo.redo");
    }
}
