package crashlab.methods.physical;

import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.method.Policy.RollbackStyle;

/** Undo/redo logging with CLRs: a restart redoes every record, and then undoes the losers. */
public final class RepeatHistory extends PhysicalMethod {
    public RepeatHistory() {
        super(
                "repeat-history",
                Notation.CLASSIC_WHOLE_CHECKPOINTS,
                Policy.stealNoForce(RollbackStyle.LOGS_CLRS),
                "crashlab.repeathistory.RepeatHistoryForward",
                "crashlab.repeathistory.RepeatHistoryRestart");
    }

    @Override
    public String inBrief() {
        return "The restart redoes every UPDATE and CLR from the last complete checkpoint on. Then"
                + " it undoes every UPDATE of a loser, newest first, each with a CLR, even if it has"
                + " one already. A loser gets its ABORT when its START is reached.";
    }
}
