package crashlab.aries;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** All five parts together. {@code crash anywhere} tries a crash after every disk operation since the last restart. */
@Tag("crash")
public class Task6CrashTest {
    @Test
    @GradedTest(name = "A winner and a loser", number = "6.01", max_score = 2)
    void winnerAndLoser(Lab lab) {
        lab.check("""
                test crash
                T1 write P1 @0 5
                T2 write P2 @0 6
                flush P2
                T1 commit
                crash
                restart
                """);
    }

    @Test
    @GradedTest(name = "A crash at every operation", number = "6.02", max_score = 2)
    void crashAnywhere(Lab lab) {
        lab.check("""
                test crash
                flusher eager   # every record reaches the disk as soon as it is appended
                T1 write P1 @0 5
                T2 write P1 @1 6
                checkpoint begin
                T2 write P2 @0 7
                checkpoint snapshot
                T1 commit
                T1 end
                checkpoint end
                T2 write P3 @0 8
                T2 abort
                T2 end
                crash anywhere
                restart
                """);
    }

    @Test
    @GradedTest(name = "A crash during recovery", number = "6.03", max_score = 2)
    void crashDuringRecovery(Lab lab) {
        lab.check("""
                test crash
                flusher eager
                T1 write P1 @0 5
                T2 write P2 @0 6
                T1 write P3 @0 7
                T2 write P1 @1 8
                crash
                restart
                crash anywhere
                restart
                T3 write P1 @0 9
                T3 commit
                crash
                restart
                """);
    }
}
