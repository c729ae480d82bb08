package crashlab.aries;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Task 5. These give undo a log, the losers, and pages on which every record has been redone. */
@Tag("undo")
public class Task5UndoTest {
    @Test
    @GradedTest(name = "One loser", number = "5.01", max_score = 2)
    void oneLoser(Lab lab) {
        lab.check("""
                test undo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T1 P2 @0 0 6 prev=10
                30 ABORT T1 prev=20
                given txns={T1:aborting:30}
                restart
                """);
    }

    @Test
    @GradedTest(name = "Two losers share one sweep", number = "5.02")
    void twoLosers(Lab lab) {
        lab.check("""
                test undo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T2 P1 @1 0 6 prev=-
                30 UPDATE T3 P2 @0 0 7 prev=-
                40 UPDATE T1 P3 @0 0 8 prev=10
                50 COMMIT T3 prev=30
                60 END T3 prev=50
                70 ABORT T1 prev=40
                80 ABORT T2 prev=20
                given txns={T1:aborting:70, T2:aborting:80}
                restart
                """);
    }

    @Test
    @GradedTest(name = "A rollback is taken up where it stopped", number = "5.03")
    void resumesRollback(Lab lab) {
        lab.check("""
                test undo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T1 P2 @0 0 6 prev=10
                30 ABORT T1 prev=20
                40 CLR T1 P2 @0 0 undoes=20 undoNext=10 prev=30
                given txns={T1:aborting:40}
                restart
                """);
    }
}
