package crashlab.writtenlogs.notation;

import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;

/** A fault in one line of a written log. */
public final class LineException extends InputException {
    private static final long serialVersionUID = 1;
    private static final int MAX_CAUSE = 500;

    private final int line;

    public LineException(int line, String cause) {
        this("line " + line + ": " + Excerpt.of(cause, MAX_CAUSE), line);
    }

    /** Several faults, whose text begins as that of the first. */
    LineException(String text, int firstLine) {
        super(text);
        line = firstLine;
    }

    public int line() {
        return line;
    }

    /** The first cause, without its line. */
    public String reason() {
        return String.valueOf(getMessage()).lines().findFirst().orElseThrow().replaceFirst("^line [0-9]++: ", "");
    }
}
