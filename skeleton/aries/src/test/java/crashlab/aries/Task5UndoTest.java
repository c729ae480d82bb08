package crashlab.aries;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Task 5. These give undo a log, the losers, and pages on which every record has been redone. */
@Tag("undo")
public class Task5UndoTest {
    @Test
    @GradedTest(name = "One loser", number = "5.01")
    void oneLoser(Lab lab) {
        lab.check("""
                test undo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T1 P2 @0 0 6 prev=10
                30 ABORT T1 prev=20
                given txns={T1:aborting:30}
                restart
                """);
        // There may be no loser at all.
        lab.check("""
                test undo
                10 COMMIT T1 prev=-
                20 END T1 prev=10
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
        // LSNs are numbers, and 0 is one of them.
        lab.check("""
                test undo
                0 UPDATE T1 P1 @0 0 5 prev=-
                90 UPDATE T1 P1 @1 0 6 prev=0
                100 UPDATE T2 P2 @0 0 7 prev=-
                110 ABORT T1 prev=90
                120 ABORT T2 prev=100
                given txns={T1:aborting:110, T2:aborting:120}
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
        // The crash came between the last CLR and the END.
        lab.check("""
                test undo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 ABORT T1 prev=10
                30 CLR T1 P1 @0 0 undoes=10 undoNext=- prev=20
                given txns={T1:aborting:30}
                restart
                """);
    }

    @Test
    @GradedTest(name = "A CLR in the middle of a chain", number = "5.04")
    void clrInTheMiddle(Lab lab) {
        lab.check("""
                test undo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T1 P1 @1 0 6 prev=10
                30 CLR T1 P1 @1 0 undoes=20 undoNext=10 prev=20   # T1 rolled back to a savepoint, and ran on
                40 UPDATE T1 P2 @0 0 7 prev=30
                50 ABORT T1 prev=40
                given txns={T1:aborting:50}
                restart
                """);
    }
}
