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

/** Undo alone, from a given state after redo. */
@Tag("undo")
public final class HiddenUndoTest {
    @Test
    @GradedTest(name = "Losers with little or nothing left to undo", number = "5.11", visibility = HIDDEN)
    void nothingLeft(Lab lab) {
        lab.check(Answers.of("").undoTest());
        lab.check(Passes.script("T1 write P1 @0 1\nT2 abort\nT1 abort\nT2 end\nT1 end\n"), Passes.UNDO);
    }

    @Test
    @GradedTest(name = "Losers that had rolled back to savepoints", number = "5.12", max_score = 2, visibility = HIDDEN)
    void savepoints(Lab lab) {
        lab.check(Passes.script(Scripts.NESTED_SAVEPOINTS), Passes.UNDO);
    }

    @Test
    @GradedTest(name = "Interleaved losers, evictions and checkpoints", number = "5.13", visibility = HIDDEN)
    void interleaved(Lab lab) {
        lab.check(Passes.script(Scripts.EVICTIONS), Passes.UNDO);
        lab.check(Passes.script(Scripts.STALE_CHECKPOINT), Passes.UNDO);
    }

    @Test
    @GradedTest(name = "Random losers", number = "5.14", visibility = HIDDEN)
    void randomLogs(Lab lab) {
        lab.check(Passes.random(lab.random(), 8, Mix.of(28).withSavepoints(6).withPageFlushes(0)), Passes.UNDO);
    }

    @Test
    @GradedTest(name = "Random losers that an earlier restart began on", number = "5.15", visibility = HIDDEN)
    void randomAfterRestart(Lab lab) {
        lab.check(Passes.checkpointsInsideRollbacks(), Passes.UNDO);
        lab.check(Passes.randomAfterRestart(lab.random(), 8, Mix.of(16)), Passes.UNDO);
    }

    @Test
    @GradedTest(name = "Every small history", number = "5.16", visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        new Histories(Passes.setup(), Passes.UNDO).everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "5.17", visibility = HIDDEN)
    void values(Lab lab) {
        new Limits(Passes.setup(), Passes.UNDO, Effort.MOST).values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "5.18", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        new Limits(Passes.setup(), Passes.UNDO, Effort.MOST).largeNumbers(lab);
    }
}
