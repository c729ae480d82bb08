package crashlab.methods.physical;

import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.method.Policy.RollbackStyle;

/** Undo/redo logging: an update holds both values, so pages may be written at any time. */
public final class UndoRedo extends PhysicalMethod {
    public UndoRedo() {
        super(
                "undo-redo",
                Notation.CLASSIC,
                Policy.stealNoForce(RollbackStyle.FLUSHES_THEN_LOGS_ABORT),
                "crashlab.undoredo.UndoRedoForward",
                "crashlab.undoredo.UndoRedoRestart");
    }

    @Override
    public String inBrief() {
        return "The restart undoes the losers, newest update first, then redoes the winners"
                + " from the last complete checkpoint on, and appends an ABORT for each loser. A"
                + " transaction with an ABORT is left alone: its rollback is on disk.";
    }
}
