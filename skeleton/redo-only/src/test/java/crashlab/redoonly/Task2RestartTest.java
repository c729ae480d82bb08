package crashlab.redoonly;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Task 2. These give the restart a log and a disk. A byte that no {@code disk} line names is zero. */
@Tag("restart")
public class Task2RestartTest {
    @Test
    @GradedTest(name = "A winner is redone, and a loser is not", number = "2.01", max_score = 2)
    void winnerRedoneAndLoserNot(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 ? 5
                30 START T2
                40 UPDATE T2 P2 @0 ? 6
                50 COMMIT T1
                restart
                """);
    }

    @Test
    @GradedTest(name = "One byte, written twice", number = "2.02", max_score = 3)
    void oneByteWrittenTwice(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 ? 5
                30 COMMIT T1
                40 START T2
                50 UPDATE T2 P1 @0 ? 6
                60 COMMIT T2
                restart
                """);
    }

    @Test
    @GradedTest(name = "A quiescent checkpoint ends the scan", number = "2.03", max_score = 2)
    void quiescentCheckpointEndsScan(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 ? 5
                30 COMMIT T1
                40 CHECKPOINT
                50 START T2
                60 UPDATE T2 P2 @0 ? 6
                70 COMMIT T2
                disk P1 pageLSN=- @0=5
                restart
                """);
    }

    @Test
    @GradedTest(name = "A winner that began before the checkpoint", number = "2.04", max_score = 3)
    void winnerThatBeganBeforeCheckpoint(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 ? 5
                30 START_CKPT T1
                40 UPDATE T1 P2 @0 ? 6
                50 END_CKPT
                60 COMMIT T1
                restart
                """);
    }

    @Test
    @GradedTest(name = "A checkpoint that never ended", number = "2.05", max_score = 1)
    void checkpointThatNeverEnded(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 ? 5
                30 COMMIT T1
                40 START T2
                50 START_CKPT T2   # the crash came before P1 was written
                restart
                """);
    }

    @Test
    @GradedTest(name = "A loser with no record since the checkpoint", number = "2.06", max_score = 1)
    void silentLoser(Lab lab) {
        check(lab, """
                10 START T1
                20 UPDATE T1 P1 @0 ? 5
                30 START_CKPT T1
                40 END_CKPT
                restart
                """);
    }

    private static void check(Lab lab, String scenario) {
        lab.check("algorithm redo-only\ntest restart\n" + scenario);
    }
}
