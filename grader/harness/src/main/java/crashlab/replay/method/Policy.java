package crashlab.replay.method;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.NewValue;
import crashlab.engine.log.ClassicRecord.OfSlot;
import crashlab.engine.log.ClassicRecord.OldValue;
import crashlab.engine.log.ClassicRecord.OpAbort;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.LogRecord;

/**
 * The few choices in which recovery methods differ.
 *
 * @param steals whether an uncommitted change may reach the disk, so that the log holds old values and a restart undoes
 * @param forces whether a commit writes its pages first, so that the log holds no new values and nothing is redone
 * @param hasOperations whether a finished operation is undone by its inverse, not by its updates
 */
public record Policy(boolean steals, boolean forces, RollbackStyle rollback, boolean hasOperations) {
    /** What a rollback does besides putting the old values back. */
    public enum RollbackStyle {
        UNLOGGED,
        LOGS_ABORT,
        FLUSHES_THEN_LOGS_ABORT,
        LOGS_CLRS
    }

    public static Policy stealForce(RollbackStyle rollback) {
        return new Policy(true, true, rollback, false);
    }

    public static Policy stealNoForce(RollbackStyle rollback) {
        return new Policy(true, false, rollback, false);
    }

    public static Policy noStealNoForce(RollbackStyle rollback) {
        return new Policy(false, false, rollback, false);
    }

    public Policy withOperations() {
        return new Policy(steals, forces, rollback, true);
    }

    /** Whether an update carries only its old value or only its new one. */
    public boolean logsOneValue() {
        return forces || !steals;
    }

    /** Whether a finished rollback is logged. */
    public boolean logsAbort() {
        return rollback != RollbackStyle.UNLOGGED;
    }

    /** Whether a rollback makes its pages durable before its ABORT. */
    public boolean flushesRollback() {
        return rollback == RollbackStyle.FLUSHES_THEN_LOGS_ABORT;
    }

    /** Whether each undo is logged with a CLR, and a restart redoes every record before it undoes. */
    public boolean repeatsHistory() {
        return rollback == RollbackStyle.LOGS_CLRS;
    }

    /** The record in which a classic method with this policy logs a write. */
    public ClassicRecord.OfPage update(TxnId txn, PageId page, int offset, Bytes before, Bytes after) {
        if (forces()) {
            return new OldValue(txn, page, offset, before);
        }
        return steals() ? new Change(txn, page, offset, before, after) : new NewValue(txn, page, offset, after);
    }

    /** Whether a classic method with this policy writes records of this kind. */
    public boolean writes(LogRecord record) {
        if (record instanceof OldValue) {
            return forces();
        } else if (record instanceof NewValue) {
            return !steals();
        } else if (record instanceof Change) {
            return steals() && !forces();
        } else if (record instanceof Compensation) {
            return repeatsHistory();
        } else if (record instanceof OfSlot
                || record instanceof OpBegin
                || record instanceof OpEnd
                || record instanceof OpAbort) {
            return hasOperations;
        }
        return !(record instanceof Aborted) || logsAbort();
    }
}
