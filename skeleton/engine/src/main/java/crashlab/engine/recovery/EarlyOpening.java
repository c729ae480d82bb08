package crashlab.engine.recovery;

import crashlab.engine.lock.LoserLocks;

/** Takes the place of {@link UndoPass} when the database opens right after redo, with undo still to do. */
public interface EarlyOpening {
    /** Takes the losers' locks again. The engine calls this once, and lets new transactions in when it returns. */
    void relock(LoserLocks loserLocks);

    /** Does the next piece of undo. The engine calls this between other work, for as long as a loser has not ended. */
    void undoStep();
}
