package crashlab.methods.physical;

import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.method.Policy.RollbackStyle;

/** Redo logging: an update holds its new value, and reaches its page only with the commit. */
public final class RedoOnly extends PhysicalMethod {
    public RedoOnly() {
        super(
                "redo-only",
                Notation.CLASSIC,
                Policy.noStealNoForce(RollbackStyle.LOGS_ABORT),
                "crashlab.redoonly.RedoOnlyForward",
                "crashlab.redoonly.RedoOnlyRestart");
    }

    @Override
    public String inBrief() {
        return "An UPDATE holds the new value. No item is written before its COMMIT, so the"
                + " restart only redoes those who committed after the last complete checkpoint,"
                + " oldest update first, and then appends an ABORT for each loser.";
    }
}
