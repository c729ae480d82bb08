package crashlab.tests.histories;

import crashlab.replay.devices.Survival;
import crashlab.replay.scenario.Step;
import java.util.List;
import java.util.SplittableRandom;

/** The steps from which histories are made. */
interface Alphabet {
    /** The steps that can follow a history, up to renaming. A crash is not among them. */
    List<Step> next(List<Step> history);

    /** How many writes and operations of one run count as one step each. Any more count as two. */
    default int cheapUpdates() {
        return Integer.MAX_VALUE;
    }

    /** The first step of a run that follows a crash. */
    Step restart();

    /** The steps that go just before this one. They do not count towards the depth. */
    List<Step> before(Step step, List<Step> history);

    /** The steps that end a run. They do not count either. */
    List<Step> closing(boolean afterCrash);

    /** Whether a crash that keeps this much of an unfinished write is tried. */
    boolean tries(Survival survival);

    /** Whether it is this step's job to write to the disk. After any other, a crash leaves nothing new. */
    boolean reachesDisk(Step step);

    /** One of the choices, always the same after the same history, and evenly spread over all histories. */
    static <T> T inTurn(List<T> choices, long history) {
        return choices.get(new SplittableRandom(history).nextInt(choices.size()));
    }
}
