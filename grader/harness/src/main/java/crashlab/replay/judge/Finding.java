package crashlab.replay.judge;

import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Phase;
import org.jspecify.annotations.Nullable;

/**
 * The first thing that went wrong in a run.
 *
 * @param part the name of the part that made the bad state
 * @param event the index of the event that shows it; the trace's length if the run ended in a fault
 * @param step the index of the run's step that was under way
 */
public record Finding(
        Rule rule,
        String part,
        String expected,
        String actual,
        int event,
        int step,
        Phase phase,
        @Nullable Fault fault) {
    /** Equal for findings that very likely have one root cause. */
    public String cause() {
        if (fault == null) {
            return rule.name();
        }
        if (fault.kind() == Fault.Kind.NOT_IMPLEMENTED) {
            return rule.name() + " " + fault.summary();
        }
        boolean thrownAtOneLine =
                fault.kind() == Fault.Kind.EXCEPTION && !fault.frames().isEmpty();
        return rule.name() + (thrownAtOneLine ? " " + fault.frames().get(0) : "");
    }

    public boolean is(Fault.Kind kind) {
        return fault != null && fault.kind() == kind;
    }

    public Finding blaming(String cause) {
        return new Finding(rule, cause, expected, actual, event, step, phase, fault);
    }
}
