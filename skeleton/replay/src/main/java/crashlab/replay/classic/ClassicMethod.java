package crashlab.replay.classic;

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
import java.util.Locale;

/** The classic methods, and the few choices in which they differ. */
public enum ClassicMethod {
    UNDO_ONLY("UndoOnly"),
    REDO_ONLY("RedoOnly"),
    UNDO_REDO("UndoRedo"),
    FAST_ROLLBACK("FastRollback"),
    REPEAT_HISTORY("RepeatHistory"),
    LOGICAL("Logical");

    private final String classPrefix;

    ClassicMethod(String classPrefix) {
        this.classPrefix = classPrefix;
    }

    /** The name of the assignment, such as {@code undo-only}. */
    public String assignment() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What the names of the students' classes start with. */
    public String classPrefix() {
        return classPrefix;
    }

    public String packageName() {
        return "crashlab." + classPrefix.toLowerCase(Locale.ROOT);
    }

    /** Whether an uncommitted change may reach the disk, so that the log holds old values and a restart undoes. */
    public boolean steals() {
        return this != REDO_ONLY;
    }

    /** Whether a commit writes its pages first, so that the log holds no new values and a restart redoes nothing. */
    public boolean forces() {
        return this == UNDO_ONLY;
    }

    /** Whether a finished rollback is logged. */
    public boolean logsAbort() {
        return this != FAST_ROLLBACK;
    }

    /** Whether a rollback makes its pages durable before its ABORT. */
    public boolean flushesRollback() {
        return this == UNDO_ONLY || this == UNDO_REDO;
    }

    /** Whether each undo is logged with a CLR, and a restart redoes every record before it undoes. */
    public boolean repeatsHistory() {
        return this == REPEAT_HISTORY || this == LOGICAL;
    }

    /** The record in which this method logs a write. */
    public ClassicRecord.OfPage update(TxnId txn, PageId page, int offset, Bytes before, Bytes after) {
        if (forces()) {
            return new OldValue(txn, page, offset, before);
        }
        return steals() ? new Change(txn, page, offset, before, after) : new NewValue(txn, page, offset, after);
    }

    /** Whether this method writes records of this kind. */
    boolean writes(LogRecord record) {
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
            return this == LOGICAL;
        }
        return !(record instanceof Aborted) || logsAbort();
    }
}
