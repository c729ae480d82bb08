package crashlab.logical;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Task 2a. These give redo a log and a disk. P1000 is the file's header, and P1001 its first slotted page. */
@Tag("redo")
public class Task2RedoTest {
    @Test
    @GradedTest(name = "History is repeated, for losers too", number = "2.01", max_score = 2)
    void repeatsHistory(Lab lab) {
        check(lab, """
                10 START T1
                20 OPBEGIN T1 O1
                30 UPDATE T1 P1001 insert 7 slot=0
                40 UPDATE T1 P1000 @0 0 1
                50 OPEND T1 O1 undo=delete(7)
                60 START T2
                70 COMMIT T2
                restart
                """);
    }

    @Test
    @GradedTest(name = "An edit that is on the page already", number = "2.02", max_score = 2)
    void pageLsnTest(Lab lab) {
        check(lab, """
                10 START T1
                20 OPBEGIN T1 O1
                30 UPDATE T1 P1001 insert 7 slot=0
                40 UPDATE T1 P1000 @0 0 1
                50 OPEND T1 O1 undo=delete(7)
                disk P1001 pageLSN=30 @0=0x010107   # one record, one byte long: 7
                restart
                """);
    }

    @Test
    @GradedTest(name = "From a checkpoint, with CLRs", number = "2.03", max_score = 1)
    void checkpoint(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 5
                30 START T2
                40 CHECKPOINT T1 T2
                50 CLR T1 P1 @0 0
                60 ABORT T1
                disk P1 pageLSN=20 @0=5
                restart
                """);
    }

    @Test
    @GradedTest(name = "The CLR of an edit", number = "2.04", max_score = 1)
    void clrOfAnEdit(Lab lab) {
        check(lab, """
                10 START T1
                20 OPBEGIN T1 O1
                30 UPDATE T1 P1001 insert 7 slot=0
                40 CLR T1 P1001 delete 7 slot=0
                restart
                """);
    }

    private static void check(Lab lab, String scenario) {
        lab.check("algorithm logical\ntest redo\n" + scenario);
    }
}
