package crashlab.replay.trace;

/** Which call into student code is under way. */
public enum Phase {
    OPEN("opening the log", "forward"),
    STEP("a step", "forward"),
    ANALYSIS("analysis", "analysis"),
    CLOSING_PASS("the closing pass", "analysis"),
    REDO("redo", "redo"),
    UNDO("undo", "undo"),
    /** A classic method's call for a transaction's START, ahead of that transaction's first step. */
    START("the start of a transaction", "forward"),
    /** A classic method's whole restart. */
    RESTART("the restart", "restart"),
    /** Early opening takes the losers' locks again. */
    RELOCK("relock", "early-opening"),
    /** One call of undo while the database is open. */
    UNDO_STEP("a step of undo", "early-opening");

    private final String description;
    private final String part;

    Phase(String description, String part) {
        this.description = description;
        this.part = part;
    }

    /** The name of the part that is called, unless that is the log manager. */
    public String part() {
        return part;
    }

    public String description() {
        return description;
    }
}
