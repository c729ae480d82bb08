package crashlab.replay.trace;

import java.util.List;

/**
 * Why a run ended early.
 *
 * @param frames the student's own lines on the stack, innermost first
 */
public record Fault(Kind kind, String summary, List<String> frames) {
    /** The ways in which student code fails to return. */
    public enum Kind {
        NOT_IMPLEMENTED,
        EXCEPTION,
        /** It used up a counted budget, the stack or the heap. */
        RUNAWAY,
        /** The clock stopped it, in code that is not counted. Such a run is too costly to repeat. */
        TIMED_OUT
    }
}
