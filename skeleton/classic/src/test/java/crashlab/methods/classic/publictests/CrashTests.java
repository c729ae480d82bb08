package crashlab.methods.classic.publictests;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** All parts together. {@code crash anywhere} tries a crash after every disk operation since the last restart. */
@Tag("crash")
public abstract class CrashTests {
    private final String assignment;

    protected CrashTests(String assignment) {
        this.assignment = assignment;
    }

    @Test
    @GradedTest(name = "A winner and a loser", number = "3.01", max_score = 2)
    public void winnerAndLoser(Lab lab) {
        check(lab, """
                T1 write P1 @0 5
                T2 write P2 @0 6
                flush P2
                T1 commit
                crash
                restart
                """);
    }

    @Test
    @GradedTest(name = "A crash at every operation", number = "3.02", max_score = 2)
    public void crashAnywhere(Lab lab) {
        check(lab, """
                flusher eager   # every record reaches the disk as soon as it is appended
                T1 write P1 @0 5
                T2 write P1 @1 6
                checkpoint begin
                T2 write P2 @0 7
                T1 commit
                checkpoint end
                T2 write P3 @0 8
                T2 abort
                crash anywhere
                restart
                """);
    }

    @Test
    @GradedTest(name = "A crash during recovery", number = "3.03", max_score = 2)
    public void crashDuringRecovery(Lab lab) {
        check(lab, """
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

    @Test
    @GradedTest(name = "An abort, a commit on the same byte, and a checkpoint", number = "3.04", max_score = 1)
    public void abortThenCommit(Lab lab) {
        check(lab, """
                T1 write P1 @0 5
                T1 abort
                T2 write P1 @0 6
                T2 commit
                checkpoint
                crash
                restart
                """);
    }

    private void check(Lab lab, String script) {
        lab.check("algorithm " + assignment + "\ntest crash\n" + script);
    }
}
