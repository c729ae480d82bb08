package crashlab.logical;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.Rollback;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OfSlot;
import crashlab.engine.log.ClassicRecord.OpAbort;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.Redoable;
import crashlab.engine.log.ClassicRecord.SlotChange;
import crashlab.engine.log.ClassicRecord.SlotCompensation;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Start;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.TwoWayLog;
import crashlab.engine.records.RecordFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Task 2b: undo. It serves an abort and a restart alike. The engine builds a new object for each call.
 */
public final class LogicalUndo implements Rollback {
    private final TwoWayLog log;
    private final BufferPool pool;
    private final RecordFile file;
    // BEGIN SOLUTION
    private final Set<TxnId> open = new TreeSet<>();
    private final Map<TxnId, OpBegin> skippingTo = new HashMap<>();
    private final Map<TxnId, Integer> unmatchedClrs = new HashMap<>();
    // END SOLUTION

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
        // BEGIN SOLUTION rollBack
        open.addAll(txns);
        for (LogEntry entry : log.scanBackward()) {
            if (open.isEmpty()) {
                break;
            }
            if (entry.record() instanceof TxnRecord record && open.contains(record.txn())) {
                undo(record);
            }
        }
        // Only a log whose beginning is cut off leaves anyone.
        List.copyOf(open).forEach(this::close);
        // END SOLUTION
    }

    // BEGIN SOLUTION
    private void undo(TxnRecord record) {
        TxnId txn = record.txn();
        if (skippingTo.containsKey(txn)) {
            skippingTo.remove(txn, record);
        } else if (record instanceof OpAbort abort) {
            skippingTo.put(txn, new OpBegin(txn, abort.operation()));
        } else if (record instanceof OpEnd end) {
            file.plan(txn, end.undo()).forEach(this::logAndApply);
            log.append(new OpAbort(txn, end.operation()));
            skippingTo.put(txn, new OpBegin(txn, end.operation()));
        } else if (record instanceof OfPage change) {
            undoPhysically(change);
        } else if (record instanceof Start) {
            close(txn);
        }
    }

    private void undoPhysically(OfPage record) {
        TxnId txn = record.txn();
        if (record instanceof Compensation || record instanceof SlotCompensation) {
            unmatchedClrs.merge(txn, 1, Integer::sum);
        } else if (unmatchedClrs.getOrDefault(txn, 0) > 0) {
            unmatchedClrs.merge(txn, -1, Integer::sum);
        } else if (record instanceof Change update) {
            logAndApply(new Compensation(txn, update.page(), update.offset(), update.before()));
        } else {
            logAndApply(new SlotCompensation(
                    txn, record.page(), ((SlotChange) record).edit().inverse()));
        }
    }

    private void close(TxnId txn) {
        log.append(new Aborted(txn));
        open.remove(txn);
    }

    private void logAndApply(OfPage change) {
        try (Page page = pool.pin(change.page())) {
            Lsn lsn = log.append(change);
            if (change instanceof OfSlot ofSlot) {
                ofSlot.edit().applyTo(page);
            } else {
                Redoable value = (Redoable) change;
                page.write(value.offset(), value.after());
            }
            page.setPageLsn(lsn);
        }
    }
    // END SOLUTION
}
