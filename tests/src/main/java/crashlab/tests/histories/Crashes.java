package crashlab.tests.histories;

import crashlab.replay.explore.Examiner;
import crashlab.replay.explore.PartExaminer;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.ScriptRules;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;

/** Which crashes the histories of a section have. */
enum Crashes {
    NONE,
    ANY,
    AT_LEAST_ONE,
    /** For their crash states. The last restart is left out. */
    AT_THE_END;

    static Crashes in(Setup setup, Examiner examiner) {
        if (examiner instanceof PartExaminer) {
            return AT_THE_END;
        }
        return new ScriptRules(setup, InitialState.NOTHING).tryAccept(Step.Crash.plain()) ? AT_LEAST_ONE : NONE;
    }
}
