package crashlab.logical;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Task 2b. These give undo a log, its losers, and pages on which every record has been redone. */
@Tag("undo")
public class Task2UndoTest {
    @Test
    @GradedTest(name = "An unfinished operation is undone physically", number = "2.21", max_score = 1)
    void unfinishedOperation(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 5
                30 OPBEGIN T1 O1
                40 UPDATE T1 P1001 insert 7 slot=0
                restart
                """);
    }

    @Test
    @GradedTest(name = "A finished operation is undone logically", number = "2.22", max_score = 1)
    void finishedOperation(Lab lab) {
        check(lab, """
                10 START T1
                20 OPBEGIN T1 O1
                30 UPDATE T1 P1001 insert 7 slot=0
                40 UPDATE T1 P1000 @0 0 1
                50 OPEND T1 O1 undo=delete(7)
                restart
                """);
        check(lab, """
                10 START T1
                20 OPBEGIN T1 O1
                30 UPDATE T1 P1001 insert 7 slot=0
                40 UPDATE T1 P1000 @0 0 1
                50 OPEND T1 O1 undo=delete(7)
                60 START T2
                70 OPBEGIN T2 O1
                80 UPDATE T2 P1001 insert 5 slot=0   # 7 moves to slot 1
                90 UPDATE T2 P1000 @0 1 2
                100 OPEND T2 O1 undo=delete(5)
                110 COMMIT T2
                restart
                """);
    }

    @Test
    @GradedTest(name = "An aborted operation is skipped", number = "2.23", max_score = 1)
    void abortedOperation(Lab lab) {
        check(lab, """
                10 START T1
                20 OPBEGIN T1 O1
                30 UPDATE T1 P1 @0 0 5
                40 OPEND T1 O1 undo=add(P1,@0,251)   # 251 is -5 in one byte
                50 UPDATE T1 P1 @0 5 0
                60 OPABORT T1 O1
                restart
                """);
        // O2 was cut off by a crash before its first update. The OPABORT belongs to O1.
        check(lab, """
                10 START T1
                20 OPBEGIN T1 O1
                30 UPDATE T1 P1 @0 0 5
                40 OPEND T1 O1 undo=add(P1,@0,251)
                50 OPBEGIN T1 O2
                60 UPDATE T1 P1 @0 5 0
                70 OPABORT T1 O1
                restart
                """);
    }

    @Test
    @GradedTest(name = "A crash inside a logical undo", number = "2.24", max_score = 1)
    void unfinishedLogicalUndo(Lab lab) {
        check(lab, """
                10 START T1
                20 OPBEGIN T1 O1
                30 UPDATE T1 P1001 insert 7 slot=0
                40 UPDATE T1 P1000 @0 0 1
                50 OPEND T1 O1 undo=delete(7)
                60 UPDATE T1 P1001 delete 7 slot=0
                restart
                """);
    }

    @Test
    @GradedTest(name = "An update that has its CLR already", number = "2.25", max_score = 1)
    void compensatedUpdate(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 5
                30 UPDATE T1 P2 @0 0 6
                40 CLR T1 P2 @0 0
                restart
                """);
    }

    @Test
    @GradedTest(name = "Two losers share one sweep", number = "2.26", max_score = 1)
    void twoLosers(Lab lab) {
        check(lab, """
                10 START T1
                20 OPBEGIN T1 O1
                30 UPDATE T1 P1001 insert 7 slot=0
                40 UPDATE T1 P1000 @0 0 1
                50 OPEND T1 O1 undo=delete(7)
                60 START T2
                70 OPBEGIN T2 O1
                80 UPDATE T2 P1001 insert 5 slot=0   # half an operation, on the page that T1's undo needs
                restart
                """);
    }

    private static void check(Lab lab, String scenario) {
        lab.check("algorithm logical\ntest undo\n" + scenario);
    }
}
