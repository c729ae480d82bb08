package crashlab.replay.junit;

import crashlab.replay.explore.Examiner;
import crashlab.replay.explore.Run;
import crashlab.replay.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/** For tests that count what a submission does, besides judging it. */
public final class Measuring {
    private Measuring() {}

    /** The lives of a scenario with fixed crashes, in every detail. A broken rule fails the test as usual. */
    public static List<Run> lives(Lab lab, Scenario scenario) {
        List<Scenario> whole = List.of(scenario);
        List<Run> lives = new ArrayList<>();
        // After a failure the shrinker comes back with shorter scripts, which need no detail.
        lab.check(
                whole,
                (scripts, explorer) -> scripts.equals(whole)
                        ? explorer.replay(scenario, lives::add)
                                .map(failure -> new Examiner.Case(failure.scenario(), failure))
                        : Examiner.DIRECT.examine(scripts, explorer));
        return lives;
    }

    /** Prints for a student who runs the test. The grader's output is left alone. */
    public static void show(String text) {
        if (!Session.current().isGrading()) {
            System.out.println(text);
        }
    }
}
