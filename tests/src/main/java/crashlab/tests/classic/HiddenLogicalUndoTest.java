package crashlab.tests.classic;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.methods.logical.Logical;
import crashlab.replay.junit.AtTheLimits;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** Undo alone, from the state after redo. */
@Tag("undo")
public final class HiddenLogicalUndoTest extends Section {
    HiddenLogicalUndoTest(RecoveryMethod method) {
        super(method, Setup.CRASH_TEST, Restarts.examiner(Logical.UNDO));
    }

    @Test
    @GradedTest(name = "Plain updates and checkpoints", number = "2.31", max_score = 2, visibility = HIDDEN)
    void plainUpdates(Lab lab) {
        check(lab, CRASH, ClassicScripts.ROLLBACKS + CRASH, ClassicScripts.WHOLE_CHECKPOINTS + CRASH);
    }

    @Test
    @GradedTest(name = "Operations on shared and full pages", number = "2.32", max_score = 3, visibility = HIDDEN)
    void operations(Lab lab) {
        lab.check("""
                algorithm logical
                test undo
                10 START T1
                20 OPBEGIN T1 O1
                30 UPDATE T1 P1 @0 0 5
                40 OPEND T1 O1 undo=add(P1,@0,251)
                50 OPBEGIN T1 O2
                60 UPDATE T1 P1 @0 5 0
                70 OPABORT T1 O1
                restart
                """);
        check(lab, "T1 insert 1\nT1 insert 2\nT1 abort\n" + CRASH);
        check(lab, ClassicScripts.SHARED_PAGES + CRASH, ClassicScripts.GROWTH + CRASH, ClassicScripts.NO_ROOM + CRASH);
    }

    @Test
    @GradedTest(name = "Undo that an earlier restart began on", number = "2.33", max_score = 3, visibility = HIDDEN)
    void secondRestart(Lab lab) {
        check(lab, "T1 insert 2\nT2 insert 1\nT1 insert 3\n" + CRASH + "restart\n" + CRASH);
    }

    @Test
    @GradedTest(name = "Random losers", number = "2.34", max_score = 2, visibility = HIDDEN)
    void randomLogs(Lab lab) {
        checkRandom(lab, 4, workload -> workload.run(mix(16)).then(Step.Crash.anywhere()));
    }

    @Test
    @GradedTest(name = "Every small history", number = "2.35", max_score = 2, visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        histories().everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "2.36", visibility = HIDDEN)
    void values(Lab lab) {
        limits().values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "2.37", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        limits().largeNumbers(lab);
    }
}
