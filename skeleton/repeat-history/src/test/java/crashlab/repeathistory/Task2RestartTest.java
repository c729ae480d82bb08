package crashlab.repeathistory;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Task 2. These give the restart a log and a disk. A byte that no {@code disk} line names is zero. */
@Tag("restart")
public class Task2RestartTest {
    @Test
    @GradedTest(name = "A winner and a loser", number = "2.01", max_score = 2)
    void winnerAndLoser(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 5
                30 START T2
                40 UPDATE T2 P2 @0 0 6
                50 COMMIT T1
                disk P2 pageLSN=40 @0=6
                restart
                """);
    }

    @Test
    @GradedTest(name = "Bytes that were written twice", number = "2.02", max_score = 3)
    void bytesThatWereWrittenTwice(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 5
                30 UPDATE T1 P1 @0 5 6
                40 COMMIT T1
                50 START T2
                60 UPDATE T2 P2 @0 0 7
                70 UPDATE T2 P2 @0 7 8
                disk P2 pageLSN=70 @0=8
                restart
                """);
    }

    @Test
    @GradedTest(name = "A winner and a loser span the checkpoint", number = "2.03", max_score = 3)
    void winnerAndLoserSpanCheckpoint(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 5
                30 START T2
                40 UPDATE T2 P2 @0 0 6
                50 CHECKPOINT T1 T2
                60 UPDATE T1 P1 @1 0 7
                70 COMMIT T1
                disk P1 pageLSN=20 @0=5
                disk P2 pageLSN=40 @0=6
                restart
                """);
    }

    @Test
    @GradedTest(name = "A finished rollback is repeated", number = "2.04", max_score = 3)
    void finishedRollbackRepeated(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 5
                30 CLR T1 P1 @0 0
                40 ABORT T1
                disk P1 pageLSN=20 @0=5
                restart
                """);
    }

    @Test
    @GradedTest(name = "A page is evicted in the middle of undo", number = "2.05", max_score = 1)
    void evictionInUndo(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 5   # the pool has two frames, so undoing this evicts P3
                30 UPDATE T1 P2 @0 0 6
                40 UPDATE T1 P3 @0 0 7
                restart
                """);
    }

    private static void check(Lab lab, String scenario) {
        lab.check("algorithm repeat-history\ntest restart\n" + scenario);
    }
}
