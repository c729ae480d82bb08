package crashlab.tests.aries;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.replay.junit.AtTheLimits;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.workload.Mix;
import crashlab.tests.histories.Effort;
import crashlab.tests.histories.Histories;
import crashlab.tests.histories.Limits;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** Analysis alone, on the logs that crashes leave. */
@Tag("analysis")
public final class HiddenAnalysisTest {
    @Test
    @GradedTest(name = "Every prefix of a log with rollbacks", number = "3.11", visibility = HIDDEN)
    void rollbacks(Lab lab) {
        lab.check(Passes.script("T9 commit\nT8 abort\nT9 end\nT8 end\n" + Scripts.NESTED_SAVEPOINTS), Passes.ANALYSIS);
        lab.check(Answers.of("").analysisTest());
    }

    @Test
    @GradedTest(name = "What only the checkpoint knows", number = "3.12", visibility = HIDDEN)
    void quietCheckpoint(Lab lab) {
        lab.check(Passes.script(Scripts.QUIET_CHECKPOINT), Passes.ANALYSIS);
        lab.check(Passes.script(Scripts.ROLLBACK_OF_CLEAN_PAGES), Passes.ANALYSIS);
    }

    @Test
    @GradedTest(name = "What the checkpoint has missed", number = "3.13", visibility = HIDDEN)
    void staleCheckpoint(Lab lab) {
        lab.check(Passes.script(Scripts.STALE_CHECKPOINT), Passes.ANALYSIS);
        // The scan meets a CLR first, and only the checkpoint knows that the transaction is aborting.
        lab.check(Answers.of("""
                3 UPDATE T1 P1 @0 0 1 prev=-
                8 UPDATE T1 P2 @0 0 2 prev=3
                9 ABORT T1 prev=8
                14 BEGIN_CHECKPOINT
                21 CLR T1 P2 @0 0 undoes=8 undoNext=3 prev=9
                22 END_CHECKPOINT txns={T1:aborting:9} dpt={P1:3, P2:8}
                master 14
                """).analysisTest());
    }

    @Test
    @GradedTest(name = "Several checkpoints, finished or not", number = "3.14", visibility = HIDDEN)
    void severalCheckpoints(Lab lab) {
        lab.check(Passes.script(Scripts.TWO_CHECKPOINTS), Passes.ANALYSIS);
    }

    @Test
    @GradedTest(name = "Random logs", number = "3.15", visibility = HIDDEN)
    void randomLogs(Lab lab) {
        lab.check(Passes.random(lab.random(), 5, Mix.of(24).withCheckpoints(0).withPageFlushes(0)), Passes.ANALYSIS);
    }

    @Test
    @GradedTest(name = "Random logs with checkpoints", number = "3.16", visibility = HIDDEN)
    void randomCheckpoints(Lab lab) {
        lab.check(Passes.random(lab.random(), 10, Mix.of(30).withCheckpoints(7)), Passes.ANALYSIS);
    }

    @Test
    @GradedTest(name = "Random logs that an earlier restart added to", number = "3.17", visibility = HIDDEN)
    void randomAfterRestart(Lab lab) {
        lab.check(Passes.checkpointsInsideRollbacks(), Passes.ANALYSIS);
        lab.check(Passes.randomAfterRestart(lab.random(), 6, Mix.of(16)), Passes.ANALYSIS);
    }

    @Test
    @GradedTest(name = "Every small history", number = "3.18", visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        new Histories(Passes.setup(), Passes.ANALYSIS).everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "3.19", visibility = HIDDEN)
    void values(Lab lab) {
        new Limits(Passes.setup(), Passes.ANALYSIS, Effort.MOST).values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "3.20", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        new Limits(Passes.setup(), Passes.ANALYSIS, Effort.MOST).largeNumbers(lab);
    }
}
