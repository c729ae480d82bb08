package crashlab.tests.classic;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.replay.explore.Examiner;
import crashlab.replay.junit.AtTheLimits;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** All parts together, crashed everywhere. */
@Tag("crash")
public final class HiddenClassicCrashTest extends Section {
    static final String CRASH_TWICE = "crash anywhere\nrestart\ncrash anywhere\nrestart\n";

    HiddenClassicCrashTest(RecoveryMethod method) {
        super(method, Setup.CRASH_TEST, Examiner.DIRECT);
    }

    @Test
    @GradedTest(name = "Rollbacks, crashed twice anywhere", number = "3.11", max_score = 3, visibility = HIDDEN)
    void rollbacks(Lab lab) {
        check(
                lab,
                (method.policy().hasOperations() ? ClassicScripts.SHARED_PAGES : ClassicScripts.ROLLBACKS)
                        + CRASH_TWICE);
    }

    @Test
    @GradedTest(name = "Checkpoints, crashed twice anywhere", number = "3.12", max_score = 3, visibility = HIDDEN)
    void checkpoints(Lab lab) {
        check(lab, ClassicScripts.WHOLE_CHECKPOINTS + CRASH_TWICE, ClassicScripts.RUNNING_CHECKPOINTS + CRASH_TWICE);
    }

    @Test
    @GradedTest(name = "Random histories, crashed twice anywhere", number = "3.13", max_score = 4, visibility = HIDDEN)
    void randomTwice(Lab lab) {
        checkRandom(
                lab,
                scaled(6),
                workload -> workload.run(mix(14)).crashAnywhere().crashAnywhere());
    }

    @Test
    @GradedTest(
            name = "New transactions after a restart, crashed too",
            number = "3.14",
            max_score = 3,
            visibility = HIDDEN)
    void workAfterRestart(Lab lab) {
        checkRandom(
                lab,
                scaled(4),
                workload -> workload.run(mix(8)).crashAnywhere().run(mix(8)).crashAnywhere());
    }

    @Test
    @GradedTest(name = "Every small history", number = "3.15", max_score = 3, visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        histories().everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "3.16", visibility = HIDDEN)
    void values(Lab lab) {
        limits().values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "3.17", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        limits().largeNumbers(lab);
    }

    // An operation writes several records, and each is a crash point.
    private int scaled(int scripts) {
        return method.policy().hasOperations() ? scripts / 2 : scripts;
    }
}
