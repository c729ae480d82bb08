package crashlab.replay.explore;

import crashlab.replay.judge.Failure;
import crashlab.replay.scenario.Scenario;
import java.util.List;
import java.util.Optional;

/** Turns plans into the scenarios that are really run, such as the logs that their crashes leave. */
public interface Examiner {
    /** Runs each plan as it is. */
    Examiner DIRECT = (plans, explorer) -> explorer.search(plans).map(failure -> new Case(failure.scenario(), failure));

    /** A failure, and the script with fixed crash points that leads to it. The shrinker edits the script. */
    record Case(Scenario script, Failure failure) {}

    Optional<Case> examine(List<Plan> plans, Explorer explorer);
}
