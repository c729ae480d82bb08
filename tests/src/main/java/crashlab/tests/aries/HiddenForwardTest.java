package crashlab.tests.aries;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.methods.aries.Aries;
import crashlab.replay.explore.Examiner;
import crashlab.replay.junit.AtTheLimits;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Setup;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.RandomScripts;
import crashlab.tests.histories.Effort;
import crashlab.tests.histories.Histories;
import crashlab.tests.histories.Limits;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** Forward processing alone, on the stand-in log. */
@Tag("forward")
public final class HiddenForwardTest {
    private static final Setup SETUP = Setup.of(new Aries(), Aries.FORWARD.name());

    @Test
    @GradedTest(name = "Updates under eviction", number = "2.11", max_score = 2, visibility = HIDDEN)
    void evictions(Lab lab) {
        check(lab, "T1 write P1 @0 1\nT1 write P1 @1 2\nT1 write P1 @2 3\nflush P1\nT1 write P1 @0 4\n");
        check(lab, Scripts.EVICTIONS);
    }

    @Test
    @GradedTest(name = "Commits that overlap", number = "2.12", max_score = 2, visibility = HIDDEN)
    void commits(Lab lab) {
        check(lab, """
                T1 write P1 @0 1
                T2 write P1 @1 2
                T3 commit
                T1 commit
                T2 write P2 @0 3
                T3 end
                flush P1
                T2 commit
                T2 end
                T1 end
                T4 write P1 @0 0x0405
                """);
    }

    @Test
    @GradedTest(name = "Aborts under eviction", number = "2.13", max_score = 2, visibility = HIDDEN)
    void aborts(Lab lab) {
        check(lab, "T1 abort\nT1 end\n");
        check(lab, Scripts.EVICTIONS + "T1 abort\nT2 abort\nT2 end\nT1 end\nT3 write P1 @0 0x0102\n");
    }

    @Test
    @GradedTest(name = "Nested and repeated savepoints", number = "2.14", max_score = 2, visibility = HIDDEN)
    void savepoints(Lab lab) {
        check(
                lab,
                "T1 savepoint s1\nT1 rollback s1\nT1 write P1 @0 1\nT1"
                        + " rollback s1\nT1 write P1 @0 2\nT1 commit\nT1 end\n");
        check(lab, Scripts.NESTED_SAVEPOINTS);
    }

    @Test
    @GradedTest(name = "Checkpoints at awkward moments", number = "2.15", max_score = 2, visibility = HIDDEN)
    void checkpoints(Lab lab) {
        check(lab, "checkpoint begin\ncheckpoint snapshot\ncheckpoint end\n");
        check(lab, Scripts.QUIET_CHECKPOINT);
        check(lab, Scripts.STALE_CHECKPOINT);
        check(lab, Scripts.TWO_CHECKPOINTS);
        check(lab, Scripts.ROLLBACK_OF_CLEAN_PAGES);
    }

    @Test
    @GradedTest(name = "Random commits and aborts", number = "2.17", visibility = HIDDEN)
    void randomTransactions(Lab lab) {
        checkRandom(lab, Mix.of(30).withSavepoints(0).withCheckpoints(0));
    }

    @Test
    @GradedTest(name = "Random savepoints", number = "2.18", visibility = HIDDEN)
    void randomSavepoints(Lab lab) {
        checkRandom(lab, Mix.of(40).withSavepoints(8).withCheckpoints(0).among(2, 4));
    }

    @Test
    @GradedTest(name = "Random checkpoints", number = "2.19", visibility = HIDDEN)
    void randomCheckpoints(Lab lab) {
        checkRandom(lab, Mix.of(40).withCheckpoints(7));
    }

    @Test
    @GradedTest(name = "Every small history", number = "2.20", max_score = 2, visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        new Histories(SETUP, Examiner.DIRECT).everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "2.21", visibility = HIDDEN)
    void values(Lab lab) {
        new Limits(SETUP, Examiner.DIRECT, Effort.MOST).values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "2.22", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        new Limits(SETUP, Examiner.DIRECT, Effort.MOST).largeNumbers(lab);
    }

    private static void check(Lab lab, String script) {
        lab.check("test forward\n" + script);
    }

    private static void checkRandom(Lab lab, Mix mix) {
        lab.check(
                RandomScripts.of(
                        index -> SETUP.withEagerFlusher(index % 4 == 3),
                        lab.random(),
                        24,
                        workload -> workload.run(mix)),
                Examiner.DIRECT);
    }
}
