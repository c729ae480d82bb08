package crashlab.logical;

import crashlab.engine.NotImplementedException;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.Rollback;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.OpAbort;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.TwoWayLog;
import crashlab.engine.records.RecordFile;
import java.util.Set;

/**
 * Task 2b: undo. It serves an abort and a restart alike. The engine builds a new object for each call.
 */
public final class LogicalUndo implements Rollback {
    private final TwoWayLog log;
    private final BufferPool pool;
    private final RecordFile file;

    public LogicalUndo(ClassicContext context) {
        log = context.log();
        pool = context.pool();
        file = RecordFile.in(pool);
    }

    /**
     * Rolls the transactions back together, in one backward scan that ends at the last of their STARTs. Each gets its
     * {@link Aborted} when nothing of it is left. Every record that you append for a page is applied to it, pageLSN
     * included. No page is flushed.
     *
     * <p>At an {@link OpEnd}, asks the file for the plan of its undo, appends and applies those updates as they are,
     * appends {@link OpAbort}, and skips that transaction's records back to the operation's {@link OpBegin}. At an
     * OPABORT it only skips. Any other update gets a CLR: a {@link Compensation} with its old value, or a {@link
     * SlotCompensation} with its inverse edit.
     *
     * <p>Beware: an earlier rollback may have got part of the way. Each CLR that you meet outside a skip stands for
     * the nearest earlier update of its transaction that has none yet, and that update must not be undone again.
     *
     * <p>Rules: logical-undo, physical-undo, clr-fields, clr-for-each, undo-once, undo-order, losers-closed, page-
     * matches-log, scan-bound, unpin.
     */
    @Override
    public void rollBack(Set<TxnId> txns) {
        throw new NotImplementedException("LogicalUndo.rollBack");
    }
}
