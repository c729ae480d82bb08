package crashlab.tests.classic;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.methods.logical.Logical;
import crashlab.replay.explore.CrashStateExaminer;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Redo alone, on what the reference leaves when it crashes. */
@Tag("redo")
public final class HiddenLogicalRedoTest extends Section {
    HiddenLogicalRedoTest(RecoveryMethod method) {
        super(method, Setup.CRASH_TEST, new CrashStateExaminer(Logical.REDO));
    }

    @Test
    @GradedTest(name = "Edits, some of them on disk", number = "2.11", max_score = 3, visibility = HIDDEN)
    void edits(Lab lab) {
        check(lab, CRASH, ClassicScripts.SHARED_PAGES + CRASH, ClassicScripts.GROWTH + CRASH);
    }

    @Test
    @GradedTest(name = "Checkpoints, complete and not", number = "2.12", max_score = 3, visibility = HIDDEN)
    void checkpoints(Lab lab) {
        check(lab, ClassicScripts.WHOLE_CHECKPOINTS + CRASH, ClassicScripts.RUNNING_CHECKPOINTS + CRASH);
    }

    @Test
    @GradedTest(
            name = "Random logs that an earlier restart began on",
            number = "2.13",
            max_score = 3,
            visibility = HIDDEN)
    void randomSecondLives(Lab lab) {
        checkRandom(lab, 3, workload -> workload.run(mix(8)).crashAnywhere().then(Step.Crash.anywhere()));
    }
}
