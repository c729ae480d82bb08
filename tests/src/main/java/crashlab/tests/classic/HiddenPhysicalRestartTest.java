package crashlab.tests.classic;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.methods.classic.ClassicMethod;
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

/** The restart alone, on what the reference leaves when it crashes. */
@Tag("restart")
public final class HiddenPhysicalRestartTest extends Section {

    HiddenPhysicalRestartTest(RecoveryMethod method) {
        super(method, Setup.CRASH_TEST, Restarts.examiner(ClassicMethod.RESTART));
    }

    @Test
    @GradedTest(name = "Winners and losers", number = "2.11", max_score = 3, visibility = HIDDEN)
    void winnersAndLosers(Lab lab) {
        check(lab, CRASH, ClassicScripts.COMMITS + CRASH, ClassicScripts.EVICTIONS + "T2 commit\n" + CRASH);
    }

    @Test
    @GradedTest(name = "Rollbacks, finished and not", number = "2.12", max_score = 3, visibility = HIDDEN)
    void rollbacks(Lab lab) {
        check(lab, ClassicScripts.ROLLBACKS + CRASH);
    }

    @Test
    @GradedTest(name = "Whole checkpoints", number = "2.13", max_score = 3, visibility = HIDDEN)
    void wholeCheckpoints(Lab lab) {
        check(
                lab,
                ClassicScripts.WHOLE_CHECKPOINTS + CRASH,
                ClassicScripts.IDLE_AND_LISTED + CRASH,
                ClassicScripts.OLDER_WINNERS + CRASH);
    }

    @Test
    @GradedTest(name = "Checkpoints, complete and not", number = "2.14", max_score = 3, visibility = HIDDEN)
    void runningCheckpoints(Lab lab) {
        check(lab, ClassicScripts.RUNNING_CHECKPOINTS + CRASH);
        // Where a commit forces its pages, a checkpoint flushes none.
        if (!method.policy().forces()) {
            new Histories(setup, Restarts.afterEarlyFlush(ClassicMethod.RESTART)).everyOrder(lab);
        }
    }

    @Test
    @GradedTest(name = "Random logs", number = "2.15", max_score = 3, visibility = HIDDEN)
    void randomLogs(Lab lab) {
        checkRandom(lab, 4, workload -> workload.run(mix(26)).then(Step.Crash.anywhere()));
    }

    @Test
    @GradedTest(name = "Logs that an earlier restart began on", number = "2.16", max_score = 2, visibility = HIDDEN)
    void randomAfterRestart(Lab lab) {
        checkRandom(
                lab,
                4,
                workload -> workload.run(mix(14))
                        .then(Step.Crash.plain(), new Step.Restart())
                        .run(mix(8))
                        .then(Step.Crash.anywhere()));
    }

    @Test
    @GradedTest(name = "Every small history", number = "2.17", max_score = 3, visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        histories().everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "2.18", max_score = 2, visibility = HIDDEN)
    void values(Lab lab) {
        limits().values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "2.19", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        limits().largeNumbers(lab);
    }
}
