package crashlab.tests.aries;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.workload.Mix;
import crashlab.tests.suite.Suites;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Undo alone, from a given state after redo. */
@Tag("undo")
final class HiddenUndoTest {
    @Test
    @GradedTest(name = "Losers with little or nothing left to undo", number = "5.11", visibility = Suites.HIDDEN)
    void nothingLeft(Lab lab) {
        lab.check(Answers.of("").undoTest());
        lab.check(PassExaminer.script("T1 write P1 @0 1\nT2 abort\nT1 abort\nT2 end\nT1 end\n"), PassExaminer.UNDO);
    }

    @Test
    @GradedTest(
            name = "Losers that had rolled back to savepoints",
            number = "5.12",
            max_score = 2,
            visibility = Suites.HIDDEN)
    void savepoints(Lab lab) {
        lab.check(PassExaminer.script(Scripts.NESTED_SAVEPOINTS), PassExaminer.UNDO);
    }

    @Test
    @GradedTest(
            name = "Interleaved losers, evictions and checkpoints",
            number = "5.13",
            max_score = 2,
            visibility = Suites.HIDDEN)
    void interleaved(Lab lab) {
        lab.check(PassExaminer.script(Scripts.EVICTIONS), PassExaminer.UNDO);
        lab.check(PassExaminer.script(Scripts.STALE_CHECKPOINT), PassExaminer.UNDO);
    }

    @Test
    @GradedTest(name = "Random losers", number = "5.14", max_score = 2, visibility = Suites.HIDDEN)
    void randomLogs(Lab lab) {
        lab.check(
                PassExaminer.random(
                        lab.random(), 8, Mix.of(28).withSavepoints(6).withPageFlushes(0)),
                PassExaminer.UNDO);
    }

    @Test
    @GradedTest(
            name = "Random losers that an earlier restart began on",
            number = "5.15",
            max_score = 2,
            visibility = Suites.HIDDEN)
    void randomSecondLives(Lab lab) {
        lab.check(PassExaminer.randomSecondLives(lab.random(), 8, Mix.of(16)), PassExaminer.UNDO);
    }
}
