package crashlab.repeathistory;

import crashlab.engine.NotImplementedException;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.TwoWayLog;
import java.util.Set;

/**
 * Task 2: the restart. It brings the pages back to the moment of the crash, and then rolls the losers back like any
 * abort.
 *
 * <p>A checkpoint is complete if it is a {@link Checkpoint}, or a {@link StartCkpt} that an {@link EndCkpt} follows
 * before any other START_CKPT. The log may have none, and may be empty. Unpin every page that you pin (rule unpin).
 */
public final class RepeatHistoryRestart implements ClassicRestart {
    private final TwoWayLog log;
    private final BufferPool pool;

    public RepeatHistoryRestart(ClassicContext context) {
        log = context.log();
        pool = context.pool();
    }

    /**
     * Redoes every {@link Change} and {@link Compensation} from the last complete checkpoint on, whoever wrote it,
     * with one write each. The losers are the transactions without COMMIT or ABORT that the last complete checkpoint
     * lists or that have a record after it. Then undoes their updates, newest first and all the way back to their
     * STARTs. Each gets a CLR, which is applied to its page like an update, pageLSN included. A CLR is never undone.
     * An update that has a CLR already may be undone again. Each loser gets its {@link Aborted} when it is rolled
     * back. Returns the losers.
     *
     * <p>Rules: losers, redo-set, redo-order, undo-set, undo-order, clr-fields, clr-for-each, write-ahead, scan-bound,
     * losers-closed.
     */
    @Override
    public Set<TxnId> recover() {
        throw new NotImplementedException("RepeatHistoryRestart.recover");
    }
}
