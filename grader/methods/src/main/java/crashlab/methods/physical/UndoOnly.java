package crashlab.methods.physical;

import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.method.Policy.RollbackStyle;

/** Undo logging: an update holds its old value, and a commit forces its pages. */
public final class UndoOnly extends PhysicalMethod {
    public UndoOnly() {
        super(
                "undo-only",
                Notation.CLASSIC,
                Policy.stealForce(RollbackStyle.FLUSHES_THEN_LOGS_ABORT),
                "crashlab.undoonly.UndoOnlyForward",
                "crashlab.undoonly.UndoOnlyRestart");
    }

    @Override
    public String inBrief() {
        return "An UPDATE holds the old value. A transaction's items are on disk"
                + " before its COMMIT or ABORT, so the restart only undoes the losers,"
                + " newest update first, and then appends an ABORT for each.";
    }
}
