package crashlab.replay.explore;

import crashlab.replay.judge.Failure;
import crashlab.replay.scenario.Scenario;
import java.util.List;
import java.util.Optional;

/** Turns a script into the scenarios that are really run, such as the logs that its crashes leave. */
public interface Examiner {
    /** Runs each script as it is. */
    Examiner DIRECT =
            (scripts, explorer) -> explorer.explore(scripts).map(failure -> new Case(failure.scenario(), failure));

    /** A failure, and the script with fixed crash points that leads to it. The shrinker edits the script. */
    record Case(Scenario script, Failure failure) {}

    Optional<Case> examine(List<Scenario> scripts, Explorer explorer);
}
