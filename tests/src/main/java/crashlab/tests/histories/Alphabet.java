package crashlab.tests.histories;

import crashlab.replay.devices.Survival;
import crashlab.replay.scenario.Step;
import java.util.List;
import java.util.SplittableRandom;

/** The steps from which histories are made. */
interface Alphabet {
    /** The steps that can follow a history, up to renaming. A crash is not among them. */
    List<Step> next(List<Step> history);

    /** The script of one run: these steps, with those around them that do not count towards the depth. */
    List<Step> script(List<Step> steps, boolean afterCrash);

    /** Whether a crash that keeps this much of an unfinished write is tried. */
    boolean tries(Survival survival);

    /** One of the choices, always the same after the same history, and evenly spread over all histories. */
    static <T> T inTurn(List<T> choices, long history) {
        return choices.get(new SplittableRandom(history).nextInt(choices.size()));
    }
}
