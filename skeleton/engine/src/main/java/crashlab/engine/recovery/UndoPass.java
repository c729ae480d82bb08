package crashlab.engine.recovery;

/** The third pass of a restart. */
public interface UndoPass {
    /** Rolls back and ends every transaction that is still in the transaction table. */
    void undo();
}
