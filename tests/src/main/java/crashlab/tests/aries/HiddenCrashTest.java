package crashlab.tests.aries;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.methods.aries.Aries;
import crashlab.replay.devices.Survival;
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

/** All parts together, crashed everywhere. */
@Tag("crash")
public final class HiddenCrashTest {
    private static final Setup LAZY = Setup.of(new Aries(), Setup.CRASH_TEST);
    private static final Setup EAGER = LAZY.withEagerFlusher(true);
    private static final String CRASH_TWICE = "crash anywhere\nrestart\ncrash anywhere\nrestart\n";

    @Test
    @GradedTest(name = "Rollbacks, crashed twice anywhere", number = "6.11", max_score = 2, visibility = HIDDEN)
    void rollbacks(Lab lab) {
        checkBothFlushers(lab, Scripts.NESTED_SAVEPOINTS, Scripts.ROLLBACK_OF_CLEAN_PAGES, Scripts.EVICTIONS);
    }

    @Test
    @GradedTest(name = "Checkpoints, crashed twice anywhere", number = "6.12", max_score = 2, visibility = HIDDEN)
    void checkpoints(Lab lab) {
        checkBothFlushers(lab, Scripts.STALE_CHECKPOINT, Scripts.QUIET_CHECKPOINT, Scripts.TWO_CHECKPOINTS);
    }

    @Test
    @GradedTest(name = "Random histories, crashed twice anywhere", number = "6.14", max_score = 2, visibility = HIDDEN)
    void randomTwice(Lab lab) {
        checkRandom(lab, 8, workload -> workload.run(Mix.of(14)).crashAnywhere().crashAnywhere());
    }

    @Test
    @GradedTest(
            name = "New transactions after a restart, crashed too",
            number = "6.15",
            max_score = 2,
            visibility = HIDDEN)
    void workAfterRestart(Lab lab) {
        checkRandom(
                lab,
                6,
                workload -> workload.run(Mix.of(8))
                        .crashAnywhere()
                        .run(Mix.of(8).withCheckpoints(12))
                        .crashAnywhere());
    }

    @Test
    @GradedTest(name = "Long histories with many restarts", number = "6.16", visibility = HIDDEN)
    void manyRestarts(Lab lab) {
        Step[] restart = {new Step.Crash(Step.Crash.AT_END, Survival.EVERYTHING), new Step.Restart()};
        Mix mix = Mix.of(12).withCheckpoints(8);
        checkRandom(
                lab,
                6,
                workload -> workload.run(mix)
                        .then(restart)
                        .run(mix)
                        .then(Step.Crash.plain(), new Step.Restart())
                        .run(mix)
                        .crashAnywhere());
    }

    @Test
    @GradedTest(name = "Every small history", number = "6.17", max_score = 3, visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        new Histories(LAZY, Examiner.DIRECT).everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "6.18", visibility = HIDDEN)
    void values(Lab lab) {
        new Limits(LAZY, Examiner.DIRECT, Effort.MOST).values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "6.19", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        new Limits(LAZY, Examiner.DIRECT, Effort.MOST).largeNumbers(lab);
    }

    private static void checkBothFlushers(Lab lab, String... scripts) {
        Stream<Scenario> lazy = Stream.of(scripts).map(script -> Scenario.parse(script + CRASH_TWICE, new Aries()));
        lab.check(
                lazy.flatMap(scenario -> Stream.of(scenario, scenario.withSetup(EAGER)))
                        .toList(),
                Examiner.DIRECT);
    }

    private static void checkRandom(Lab lab, int count, UnaryOperator<Workload> plan) {
        lab.check(RandomScripts.mostlyEager(LAZY, lab.random(), count, plan), Examiner.DIRECT);
    }
}
