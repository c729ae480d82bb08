package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;
import crashlab.replay.classic.Logical;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.tests.suite.Suites;
import crashlab.tests.suite.WreckExaminer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Redo alone, on what the reference leaves when it crashes. */
@Tag("redo")
final class HiddenLogicalRedoTest extends Section {
    HiddenLogicalRedoTest() {
        super(ClassicMethod.LOGICAL, Setup.CRASH_TEST, new WreckExaminer(Logical.REDO));
    }

    @Test
    @GradedTest(name = "Edits, some of them on disk", number = "2.11", max_score = 3, visibility = Suites.HIDDEN)
    void edits(Lab lab) {
        check(lab, CRASH, ClassicScripts.SHARED_PAGES + CRASH, ClassicScripts.GROWTH + CRASH);
    }

    @Test
    @GradedTest(name = "Checkpoints, complete and not", number = "2.12", max_score = 3, visibility = Suites.HIDDEN)
    void checkpoints(Lab lab) {
        check(lab, ClassicScripts.WHOLE_CHECKPOINTS + CRASH, ClassicScripts.RUNNING_CHECKPOINTS + CRASH);
    }

    @Test
    @GradedTest(
            name = "Random logs that an earlier restart began on",
            number = "2.13",
            max_score = 3,
            visibility = Suites.HIDDEN)
    void randomSecondLives(Lab lab) {
        checkRandom(lab, 3, workload -> workload.run(mix(8)).crashAnywhere().then(Step.Crash.anywhere()));
    }
}
