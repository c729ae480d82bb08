package crashlab.aries;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Task 4. These give redo a log, a disk and the tables. {@code reads} is the most disk reads that a page may cost. */
@Tag("redo")
public class Task4RedoTest {
    @Test
    @GradedTest(name = "History is repeated, for losers too", number = "4.01")
    void repeatsHistory(Lab lab) {
        lab.check("""
                test redo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T2 P2 @0 0 6 prev=-
                30 COMMIT T1 prev=10
                40 ABORT T2 prev=20
                50 CLR T2 P2 @0 0 undoes=20 undoNext=- prev=40
                given txns={T2:aborting:50} dpt={P1:10, P2:20}
                restart
                expect redone={10, 20, 50}
                """);
        // No page is dirty, so there is no smallest recLSN.
        lab.check("""
                test redo
                10 COMMIT T1 prev=-
                given txns={} dpt={}
                restart
                expect redone={}
                """);
    }

    @Test
    @GradedTest(name = "The three reasons to skip a record", number = "4.02")
    void skips(Lab lab) {
        lab.check("""
                test redo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T1 P2 @0 0 6 prev=10
                30 UPDATE T1 P3 @0 0 7 prev=20
                40 UPDATE T1 P2 @0 6 8 prev=30
                50 ABORT T1 prev=40
                disk P1 pageLSN=10 @0=5
                disk P2 pageLSN=20 @0=6
                disk P3 pageLSN=30 @0=7
                given txns={T1:aborting:50} dpt={P1:10, P2:40}
                restart
                expect redone={40}
                expect reads={P1:1, P2:1}
                """);
        // The page on disk is ahead of the first record.
        lab.check("""
                test redo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T1 P1 @0 5 6 prev=10
                30 ABORT T1 prev=20
                disk P1 pageLSN=20 @0=6
                given txns={T1:aborting:30} dpt={P1:10}
                restart
                expect redone={}
                """);
    }

    @Test
    @GradedTest(name = "A page is evicted in the middle of redo", number = "4.03")
    void eviction(Lab lab) {
        lab.check("""
                test redo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T1 P2 @0 0 6 prev=10
                30 UPDATE T1 P3 @0 0 7 prev=20   # the pool has two frames, so this evicts P1
                40 UPDATE T1 P1 @1 0 8 prev=30
                50 ABORT T1 prev=40
                given txns={T1:aborting:50} dpt={P1:10, P2:20, P3:30}
                restart
                expect redone={10, 20, 30, 40}
                """);
        // If P2 is read for the record at 20, it is evicted before it is needed.
        lab.check("""
                test redo
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T1 P2 @0 0 6 prev=10
                30 UPDATE T1 P3 @0 0 7 prev=20
                40 UPDATE T1 P1 @0 5 8 prev=30
                50 UPDATE T1 P2 @0 6 9 prev=40
                60 ABORT T1 prev=50
                disk P2 pageLSN=20 @0=6
                given txns={T1:aborting:60} dpt={P1:10, P2:50, P3:30}
                restart
                expect reads={P1:2, P2:1, P3:1}
                """);
    }

    @Test
    @GradedTest(name = "Redo starts at the smallest recLSN", number = "4.04")
    void start(Lab lab) {
        lab.check("""
                test redo
                10 UPDATE T1 P3 @0 0 5 prev=-
                20 UPDATE T1 P2 @0 0 6 prev=10   # before the checkpoint, and not on the lowest page
                30 UPDATE T1 P1 @0 0 7 prev=20
                40 BEGIN_CHECKPOINT
                50 END_CHECKPOINT txns={T1:running:30} dpt={P1:30, P2:20}
                60 ABORT T1 prev=30
                master 40
                disk P3 pageLSN=10 @0=5
                given txns={T1:aborting:60} dpt={P1:30, P2:20}
                restart
                expect redone={20, 30}
                """);
    }
}
