package crashlab.tests.classic;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.methods.logical.Logical;
import crashlab.replay.junit.AtTheLimits;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.tests.histories.Histories;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** Redo alone, on what the reference leaves when it crashes. */
@Tag("redo")
public final class HiddenLogicalRedoTest extends Section {
    HiddenLogicalRedoTest(RecoveryMethod method) {
        super(method, Setup.CRASH_TEST, Restarts.examiner(Logical.REDO));
    }

    @Test
    @GradedTest(name = "Edits, some of them on disk", number = "2.11", max_score = 2, visibility = HIDDEN)
    void edits(Lab lab) {
        check(lab, CRASH, ClassicScripts.SHARED_PAGES + CRASH, ClassicScripts.GROWTH + CRASH);
        // An insert that makes the file grow is cut short, and the next restart takes the growth back.
        check(
                lab,
                "T1 insert 1\nT1 insert 2\nT1 insert 3\nT1 commit\nT2 insert 4\n" + CRASH + "restart\nflush P1000\n"
                        + CRASH);
    }

    @Test
    @GradedTest(name = "Checkpoints, complete and not", number = "2.12", max_score = 2, visibility = HIDDEN)
    void checkpoints(Lab lab) {
        check(lab, ClassicScripts.WHOLE_CHECKPOINTS + CRASH, ClassicScripts.RUNNING_CHECKPOINTS + CRASH);
        new Histories(setup, Restarts.afterEarlyFlush(Logical.REDO)).everyOrder(lab);
    }

    @Test
    @GradedTest(
            name = "Random logs that an earlier restart began on",
            number = "2.13",
            max_score = 2,
            visibility = HIDDEN)
    void randomAfterRestart(Lab lab) {
        checkRandom(lab, 3, workload -> workload.run(mix(8)).crashAnywhere().then(Step.Crash.anywhere()));
    }

    @Test
    @GradedTest(name = "Every small history", number = "2.14", visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        histories().everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "2.15", visibility = HIDDEN)
    void values(Lab lab) {
        limits().values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "2.16", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        limits().largeNumbers(lab);
    }
}
