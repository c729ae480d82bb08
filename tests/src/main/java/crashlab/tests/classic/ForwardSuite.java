package crashlab.tests.classic;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.explore.Examiner;
import crashlab.replay.junit.AtTheLimits;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.method.RecoveryMethod;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** Forward processing alone. */
@Tag("forward")
abstract class ForwardSuite extends Section {
    ForwardSuite(RecoveryMethod method) {
        super(method, ClassicMethod.FORWARD, Examiner.DIRECT);
    }

    @Test
    @GradedTest(name = "Updates under eviction", number = "1.11", max_score = 3, visibility = HIDDEN)
    void evictions(Lab lab) {
        check(lab, "T1 write P1 @0 1\nT1 write P1 @1 2\nT1 write P1 @2 3\nflush P1\n", ClassicScripts.EVICTIONS);
    }

    @Test
    @GradedTest(name = "Commits that overlap", number = "1.12", max_score = 3, visibility = HIDDEN)
    void commits(Lab lab) {
        check(
                lab,
                "T1 write P1 @0 1\nflush P1\nT1 commit\n",
                ClassicScripts.COMMITS,
                ClassicScripts.EVICTIONS + "T2 commit\nT1 commit\n");
    }

    @Test
    @GradedTest(name = "Whole checkpoints", number = "1.14", max_score = 3, visibility = HIDDEN)
    void wholeCheckpoints(Lab lab) {
        check(lab, "checkpoint\n", ClassicScripts.WHOLE_CHECKPOINTS, ClassicScripts.IDLE_AND_LISTED);
    }

    @Test
    @GradedTest(name = "Checkpoints at awkward moments", number = "1.15", max_score = 3, visibility = HIDDEN)
    void runningCheckpoints(Lab lab) {
        check(lab, "checkpoint begin\ncheckpoint end\n", ClassicScripts.RUNNING_CHECKPOINTS);
    }

    @Test
    @GradedTest(name = "Random commits and aborts", number = "1.16", max_score = 2, visibility = HIDDEN)
    void randomTransactions(Lab lab) {
        checkRandom(lab, 9, workload -> workload.run(mix(30).withCheckpoints(0).withWholeCheckpoints(0)));
    }

    @Test
    @GradedTest(name = "Random checkpoints", number = "1.17", max_score = 2, visibility = HIDDEN)
    void randomCheckpoints(Lab lab) {
        checkRandom(lab, 9, workload -> workload.run(mix(40)));
    }

    @Test
    @GradedTest(name = "Every small history", number = "1.18", max_score = 3, visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        histories().everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "1.19", max_score = 2, visibility = HIDDEN)
    void values(Lab lab) {
        limits().values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "1.20", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        limits().largeNumbers(lab);
    }
}
