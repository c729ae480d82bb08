package crashlab.aries;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Task 3. These give analysis a log. The expected tables are those after the scan, before the closing pass. */
@Tag("analysis")
public class Task3AnalysisTest {
    @Test
    @GradedTest(name = "A log without a checkpoint", number = "3.01")
    void noCheckpoint(Lab lab) {
        lab.check("""
                test analysis
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T2 P2 @0 0 6 prev=-
                30 UPDATE T3 P1 @1 0 7 prev=-
                40 COMMIT T1 prev=10
                50 COMMIT T2 prev=20
                60 END T1 prev=40
                restart
                expect txns={T2:committing:50, T3:running:30}
                expect dpt={P1:10, P2:20}
                """);
        // An END says nothing about the pages.
        lab.check("""
                test analysis
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 COMMIT T1 prev=10
                30 END T1 prev=20
                restart
                expect txns={}
                expect dpt={P1:10}
                """);
    }

    @Test
    @GradedTest(name = "CLRs of an abort and of a savepoint", number = "3.02")
    void rollbacks(Lab lab) {
        lab.check("""
                test analysis
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T1 P2 @0 0 6 prev=10
                30 ABORT T1 prev=20
                40 CLR T1 P2 @0 0 undoes=20 undoNext=10 prev=30
                50 UPDATE T2 P1 @1 0 7 prev=-
                60 CLR T2 P1 @1 0 undoes=50 undoNext=- prev=50   # T2 rolled back to a savepoint, and runs on
                restart
                expect txns={T1:aborting:40, T2:running:60}
                expect dpt={P1:10, P2:20}
                """);
        // Only the checkpoint tells that T1 is aborting, and only the CLR that P1 is dirty.
        lab.check("""
                test analysis
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 ABORT T1 prev=10
                30 BEGIN_CHECKPOINT
                40 CLR T1 P1 @0 0 undoes=10 undoNext=- prev=20
                50 END_CHECKPOINT txns={T1:aborting:20} dpt={}
                master 30
                restart
                expect txns={T1:aborting:40}
                expect dpt={P1:40}
                """);
    }

    @Test
    @GradedTest(name = "Starting from a checkpoint", number = "3.03")
    void checkpoint(Lab lab) {
        lab.check("""
                test analysis
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T2 P2 @0 0 6 prev=-
                30 BEGIN_CHECKPOINT
                40 END_CHECKPOINT txns={T1:running:10, T2:running:20} dpt={P2:20}
                50 UPDATE T2 P3 @0 0 7 prev=20
                master 30
                restart
                expect txns={T1:running:10, T2:running:50}
                expect dpt={P2:20, P3:50}
                """);
    }

    @Test
    @GradedTest(name = "A checkpoint whose tables are stale", number = "3.04")
    void staleCheckpoint(Lab lab) {
        lab.check("""
                test analysis
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 UPDATE T2 P2 @0 0 6 prev=-
                30 BEGIN_CHECKPOINT
                40 UPDATE T2 P2 @1 0 7 prev=20
                50 COMMIT T1 prev=10
                60 END T1 prev=50
                70 END_CHECKPOINT txns={T1:running:10, T2:running:20} dpt={P1:10, P2:20}
                master 30
                restart
                expect txns={T2:running:40}
                expect dpt={P1:10, P2:20}
                """);
        // The tables were copied before the COMMIT.
        lab.check("""
                test analysis
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 BEGIN_CHECKPOINT
                30 COMMIT T1 prev=10
                40 END_CHECKPOINT txns={T1:running:10} dpt={P1:10}
                master 20
                restart
                expect txns={T1:committing:30}
                expect dpt={P1:10}
                """);
    }

    @Test
    @GradedTest(name = "A checkpoint that has not ended", number = "3.05")
    void unfinishedCheckpoint(Lab lab) {
        lab.check("""
                test analysis
                10 BEGIN_CHECKPOINT
                20 END_CHECKPOINT txns={} dpt={}
                30 UPDATE T1 P1 @0 0 5 prev=-
                40 BEGIN_CHECKPOINT   # the crash came before its END, so the master record names the one before
                master 10
                restart
                expect txns={T1:running:30}
                expect dpt={P1:30}
                """);
    }
}
