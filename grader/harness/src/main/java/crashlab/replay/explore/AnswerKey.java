package crashlab.replay.explore;

import crashlab.replay.scenario.Scenario;
import java.util.Optional;

/**
 * Works out the answers for a given log, which lets the shrinker edit that log. Only the grader has one.
 */
public interface AnswerKey {
    AnswerKey NONE = edited -> Optional.empty();

    /** The same kind of test on this scenario's log and disk, with fresh answers; empty for a kind it does not know. */
    Optional<Scenario> answer(Scenario edited);
}
