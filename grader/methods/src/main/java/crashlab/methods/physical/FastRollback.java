package crashlab.methods.physical;

import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.method.Policy.RollbackStyle;

/** Undo/redo logging whose rollback logs and flushes nothing, so a restart undoes it again. */
public final class FastRollback extends PhysicalMethod {
    public FastRollback() {
        super(
                "fast-rollback",
                Notation.CLASSIC_WHOLE_CHECKPOINTS,
                Policy.stealNoForce(RollbackStyle.UNLOGGED),
                "crashlab.fastrollback.FastRollbackForward",
                "crashlab.fastrollback.FastRollbackRestart");
    }

    @Override
    public String inBrief() {
        return "A rollback is neither logged nor flushed. A loser has no COMMIT, and was still active at or"
                + " after the last complete checkpoint."
                + " The restart first undoes the losers, newest update first, and only then redoes the"
                + " winners from the last complete checkpoint on. It appends nothing.";
    }
}
