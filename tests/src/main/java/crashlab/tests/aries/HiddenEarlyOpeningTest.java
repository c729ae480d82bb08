package crashlab.tests.aries;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.methods.aries.Aries;
import crashlab.replay.explore.Examiner;
import crashlab.replay.junit.AtTheLimits;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.RandomScripts;
import crashlab.replay.workload.Workload;
import crashlab.tests.histories.Effort;
import crashlab.tests.histories.Histories;
import crashlab.tests.histories.Limits;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** Early opening, on top of forward processing, analysis and redo. */
@Tag("early-opening")
public final class HiddenEarlyOpeningTest {
    private static final Setup SETUP =
            Setup.of(new Aries(), Aries.EARLY_OPENING.name()).withEagerFlusher(true);
    private static final String OPEN_AND_UNDO = "crash anywhere\nrestart early\nundo rest\n";

    @Test
    @GradedTest(name = "Losers in every state", number = "7.11", visibility = HIDDEN)
    void losers(Lab lab) {
        lab.check(
                Stream.of(Scripts.NESTED_SAVEPOINTS, Scripts.EVICTIONS, Scripts.STALE_CHECKPOINT)
                        .map(script -> Scenario.parse(
                                "test early-opening\nflusher eager\n" + script + OPEN_AND_UNDO, new Aries()))
                        .toList(),
                Examiner.DIRECT);
    }

    @Test
    @GradedTest(name = "New work and checkpoints between the steps", number = "7.12", visibility = HIDDEN)
    void newWork(Lab lab) {
        checkRandom(
                lab,
                6,
                workload -> openAndWork(workload.run(Mix.of(12)).then(Step.Crash.anywhere()))
                        .then(Step.Early.UNDO_REST)
                        .run(Mix.of(4)));
    }

    @Test
    @GradedTest(name = "Crashes while undo is under way", number = "7.13", visibility = HIDDEN)
    void secondCrash(Lab lab) {
        checkRandom(
                lab,
                6,
                workload -> openAndWork(workload.run(Mix.of(10)).then(Step.Crash.plain()))
                        .then(Step.Crash.anywhere(), Step.Early.RESTART, Step.Early.UNDO_REST)
                        .then(Step.Crash.plain(), new Step.Restart()));
    }

    @Test
    @GradedTest(name = "Every small history", number = "7.14", visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        new Histories(SETUP, Examiner.DIRECT).everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "7.15", visibility = HIDDEN)
    void values(Lab lab) {
        new Limits(SETUP, Examiner.DIRECT, Effort.MOST).values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "7.16", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        new Limits(SETUP, Examiner.DIRECT, Effort.MOST).largeNumbers(lab);
    }

    private static Workload openAndWork(Workload crashed) {
        crashed.then(Step.Early.RESTART);
        for (int round = 0; round < 3; round++) {
            crashed.run(Mix.of(3).withCheckpoints(8)).then(Step.Early.UNDO_STEP);
        }
        return crashed;
    }

    private static void checkRandom(Lab lab, int count, UnaryOperator<Workload> plan) {
        lab.check(RandomScripts.of(SETUP, lab.random(), count, plan), Examiner.DIRECT);
    }
}
