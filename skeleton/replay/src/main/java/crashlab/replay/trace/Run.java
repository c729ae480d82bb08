package crashlab.replay.trace;

import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import java.util.List;
import java.util.Objects;

/**
 * One run of the engine, from power-on to the end of its steps.
 *
 * @param tables what stands in for analysis, where the test needs that
 * @param crashAfter the power goes after this many disk operations of the last step; 0 for never
 * @param detailed whether to record every log read and what the student prints
 */
public record Run(Setup setup, Stable start, Tables tables, List<Step> steps, int crashAfter, boolean detailed) {
    public Run withSteps(List<Step> newSteps) {
        return new Run(setup, start, tables, newSteps, crashAfter, detailed);
    }

    /** Whether the two differ in their steps alone. */
    public boolean startsLike(Run other) {
        return Objects.equals(start, other.start)
                && Objects.equals(setup, other.setup)
                && Objects.equals(tables, other.tables)
                && crashAfter == other.crashAfter
                && detailed == other.detailed;
    }

    /** The same as a runner gets it. */
    public Run withoutAnswers() {
        return new Run(setup, start.asRead(setup), tables, steps, crashAfter, detailed);
    }
}
