package crashlab.engine.recovery;

/** The second pass of a restart. */
public interface RedoPass {
    /** Brings every page to the state that it had after the last record of the log. */
    void redo();
}
