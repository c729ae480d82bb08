package crashlab.replay.junit;

import crashlab.replay.explore.Examiner;
import crashlab.replay.explore.Plan;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.trace.RecordedRun;
import java.util.ArrayList;
import java.util.List;

/** For tests that count what a submission does, besides judging it. */
public final class Measuring {
    private Measuring() {}

    /** The runs of a scenario with fixed crashes, in every detail. A broken rule fails the test as usual. */
    public static List<RecordedRun> runs(Lab lab, Scenario scenario) {
        List<Plan> whole = List.of(Plan.of(scenario));
        List<RecordedRun> runs = new ArrayList<>();
        // After a failure the shrinker comes back with shorter scripts, which need no detail.
        lab.search(
                whole,
                (scripts, explorer) -> scripts.equals(whole)
                        ? explorer.replay(scenario, runs::add)
                                .map(failure -> new Examiner.Case(failure.scenario(), failure))
                        : Examiner.DIRECT.examine(scripts, explorer));
        return runs;
    }

    /** Prints for a student who runs the test. The grader's output is left alone. */
    public static void show(String text) {
        if (!Session.isGradingOnThisThread()) {
            System.out.println(text);
        }
    }
}
