package crashlab.methods.classic.publictests;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Forward processing, on a given in-memory log whose LSNs are 0, 10, 20 and so on. */
@Tag("forward")
public abstract class ForwardTests {
    private final String assignment;

    protected ForwardTests(String assignment) {
        this.assignment = assignment;
    }

    @Test
    @GradedTest(name = "Updates are logged", number = "1.01", max_score = 2)
    public void updates(Lab lab) {
        check(lab, """
                T1 write P1 @0 5
                T2 write P1 @4 0x0607
                T1 write P2 @0 8
                T1 write P1 @0 9
                """);
    }

    @Test
    @GradedTest(name = "The log goes to disk before the page", number = "1.02", max_score = 2)
    public void writeAhead(Lab lab) {
        check(lab, """
                T1 write P1 @0 5
                flush P1
                T1 write P1 @1 6
                T1 write P2 @0 7
                T1 write P3 @0 8   # the pool has two frames, so this evicts P1
                """);
    }

    @Test
    @GradedTest(name = "Commit", number = "1.03", max_score = 2)
    public void commit(Lab lab) {
        check(lab, """
                T1 write P1 @0 5
                T1 write P2 @0 6
                T1 commit
                T2 write P1 @0 7
                T3 commit   # it has written nothing
                """);
    }

    @Test
    @GradedTest(name = "A checkpoint while nobody runs", number = "1.04", max_score = 1)
    public void quiescentCheckpoint(Lab lab) {
        check(lab, """
                T1 write P1 @0 5
                T1 commit
                checkpoint
                """);
    }

    @Test
    @GradedTest(name = "A checkpoint while everybody waits", number = "1.05", max_score = 1)
    public void checkpointWithActiveList(Lab lab) {
        check(lab, """
                T1 write P1 @0 5
                T2 write P2 @0 6
                T1 commit
                checkpoint
                """);
    }

    @Test
    @GradedTest(name = "A checkpoint while transactions run", number = "1.06", max_score = 1)
    public void runningCheckpoint(Lab lab) {
        check(lab, """
                T1 write P1 @0 5
                checkpoint begin
                T2 write P2 @0 6
                T1 commit
                checkpoint end
                """);
    }

    @Test
    @GradedTest(name = "Commit, with pages that leave the pool", number = "1.08", max_score = 1)
    public void commitWithEvictions(Lab lab) {
        check(lab, """
                T1 write P1 @0 5
                T1 write P2 @0 6
                T1 write P3 @0 7   # one page more than the pool has frames
                T1 commit
                """);
        check(lab, """
                T1 write P1 @0 5
                flush P1   # written, but not synced
                T1 commit
                """);
    }

    @Test
    @GradedTest(name = "A transaction outlasts a checkpoint", number = "1.09", max_score = 1)
    public void outlastedCheckpoint(Lab lab) {
        check(lab, """
                T1 write P1 @0 5
                T2 write P2 @0 6
                T1 commit
                checkpoint begin
                checkpoint end   # T2 is still running
                """);
    }

    private void check(Lab lab, String script) {
        lab.check("algorithm " + assignment + "\ntest forward\n" + script);
    }
}
