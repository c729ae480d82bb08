package crashlab.replay.trace;

/** Which call into student code is under way. */
public enum Phase {
    OPEN("opening the log"),
    STEP("a step"),
    ANALYSIS("analysis"),
    CLOSING_PASS("the closing pass"),
    REDO("redo"),
    UNDO("undo"),
    /** A classic method's call for a transaction's START, ahead of that transaction's first step. */
    START("the start of a transaction"),
    /** A classic method's whole restart. */
    RESTART("the restart"),
    /** Early opening takes the losers' locks again. */
    RELOCK("relock"),
    /** One call of undo while the database is open. */
    UNDO_STEP("a step of undo");

    private final String description;

    Phase(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
