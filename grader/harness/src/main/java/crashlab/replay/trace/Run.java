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

    /** Whether it begins with a restart, which can stand nowhere else. */
    public boolean restarts() {
        return !steps.isEmpty() && (steps.get(0) instanceof Step.Restart || steps.get(0) == Step.Early.RESTART);
    }

    /** Whether the two have the very same start, and differ in their steps alone. */
    @SuppressWarnings("ReferenceEquality") // Comparing whole disks would cost more than it saves.
    public boolean startsLike(Run other) {
        return start == other.start
                && Objects.equals(setup, other.setup)
                && Objects.equals(tables, other.tables)
                && crashAfter == other.crashAfter
                && detailed == other.detailed;
    }

    /** How many of its first steps the other run starts with too. */
    public int stepsSharedWith(Run other) {
        int shared = 0;
        int most = Math.min(steps.size(), other.steps.size());
        while (shared < most && Objects.equals(steps.get(shared), other.steps.get(shared))) {
            shared++;
        }
        return shared;
    }

    public Run withStart(Stable newStart) {
        return new Run(setup, newStart, tables, steps, crashAfter, detailed);
    }
}
