package crashlab.undoonly;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Task 2. These give the restart a log and a disk. A byte that no {@code disk} line names is zero. */
@Tag("restart")
public class Task2RestartTest {
    @Test
    @GradedTest(name = "A loser is undone, and a winner is not", number = "2.01", max_score = 2)
    void loserUndoneAndWinnerNot(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 ?
                30 START T2
                40 UPDATE T2 P2 @0 0 ?
                50 COMMIT T1
                disk P1 pageLSN=20 @0=5
                disk P2 pageLSN=40 @0=6
                restart
                """);
    }

    @Test
    @GradedTest(name = "One byte, written twice", number = "2.02", max_score = 3)
    void oneByteWrittenTwice(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 ?
                30 UPDATE T1 P1 @0 5 ?
                disk P1 pageLSN=30 @0=6
                restart
                """);
    }

    @Test
    @GradedTest(name = "A quiescent checkpoint ends the scan", number = "2.03", max_score = 3)
    void quiescentCheckpointEndsScan(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 ?
                30 COMMIT T1
                40 CHECKPOINT
                50 START T2
                60 UPDATE T2 P1 @0 5 ?
                disk P1 pageLSN=60 @0=6
                restart
                """);
    }

    @Test
    @GradedTest(name = "A checkpoint that never ended", number = "2.04", max_score = 2)
    void checkpointThatNeverEnded(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 ?
                30 START_CKPT T1
                40 START T2
                50 UPDATE T2 P2 @0 0 ?
                60 ABORT T2
                disk P1 pageLSN=20 @0=5
                restart
                """);
    }

    @Test
    @GradedTest(name = "A loser that has only started", number = "2.05", max_score = 1)
    void loserThatHasOnlyStarted(Lab lab) {
        check(lab, """
                10 START T1
                restart
                """);
    }

    @Test
    @GradedTest(name = "A checkpoint that has ended", number = "2.06", max_score = 1)
    void checkpointThatHasEnded(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 0 ?
                30 START_CKPT T1
                40 START T2
                50 UPDATE T2 P2 @0 0 ?
                60 COMMIT T1
                70 END_CKPT
                disk P1 pageLSN=20 @0=5
                disk P2 pageLSN=50 @0=6
                restart
                """);
    }

    private static void check(Lab lab, String scenario) {
        lab.check("algorithm undo-only\ntest restart\n" + scenario);
    }
}
