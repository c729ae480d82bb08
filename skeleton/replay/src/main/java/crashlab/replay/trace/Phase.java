package crashlab.replay.trace;

/** Which call into student code is under way. */
public enum Phase {
    OPEN("opening the log"),
    STEP("a step"),
    ANALYSIS("analysis"),
    CLOSING_PASS("the closing pass"),
    REDO("redo"),
    UNDO("undo");

    private final String description;

    Phase(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
