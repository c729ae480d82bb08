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

/** Redo alone, with the tables given. */
@Tag("redo")
public final class HiddenRedoTest {
    @Test
    @GradedTest(name = "An empty table, and then CLRs alone", number = "4.11", visibility = HIDDEN)
    void emptyTable(Lab lab) {
        lab.check(Answers.of("").redoTest());
        lab.check(Passes.script(Scripts.ROLLBACK_OF_CLEAN_PAGES), Passes.REDO);
    }

    @Test
    @GradedTest(name = "No page is read for nothing", number = "4.12", visibility = HIDDEN)
    void tableTestsComeFirst(Lab lab) {
        // P2 is in the table from its second change on; to read it for its first costs one read more.
        lab.check(Passes.script("""
                pool 4
                T1 write P1 @0 1
                T1 write P2 @0 2
                T1 write P3 @0 3
                T1 write P4 @0 4
                flush P2
                T1 write P2 @0 5
                checkpoint begin
                checkpoint snapshot
                checkpoint end
                """), Passes.REDO);
        lab.check(Passes.script(Scripts.TWO_CHECKPOINTS), Passes.REDO);
        lab.check(
                Passes.script("T1 write P1 @0 1\nT1 write P2 @0 2\nflush P2\ncheckpoint"
                        + " begin\ncheckpoint snapshot\ncheckpoint end\n"),
                Passes.REDO);
    }

    @Test
    @GradedTest(name = "Evictions, with some pages on disk already", number = "4.13", visibility = HIDDEN)
    void evictions(Lab lab) {
        lab.check(Passes.script(Scripts.EVICTIONS + "T1 abort\nT2 commit\nT2 end\n"), Passes.REDO);
    }

    @Test
    @GradedTest(name = "Random logs and disks", number = "4.14", visibility = HIDDEN)
    void randomLogs(Lab lab) {
        lab.check(Passes.random(lab.random(), 8, Mix.of(28).withPageFlushes(4).withCheckpoints(6)), Passes.REDO);
    }

    @Test
    @GradedTest(name = "Random logs and disks that an earlier restart left", number = "4.15", visibility = HIDDEN)
    void randomAfterRestart(Lab lab) {
        lab.check(Passes.checkpointsInsideRollbacks(), Passes.REDO);
        lab.check(Passes.randomAfterRestart(lab.random(), 5, Mix.of(16)), Passes.REDO);
    }

    @Test
    @GradedTest(name = "Every small history", number = "4.16", visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        new Histories(Passes.setup(), Passes.REDO).everyOrder(lab, reporter);
    }

    @Test
    @GradedTest(name = "Unusual values", number = "4.17", visibility = HIDDEN)
    void values(Lab lab) {
        new Limits(Passes.setup(), Passes.REDO, Effort.MOST).values(lab);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large numbers and sizes", number = "4.18", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        new Limits(Passes.setup(), Passes.REDO, Effort.MOST).largeNumbers(lab);
    }
}
