package crashlab.fastrollback;

import crashlab.methods.classic.publictests.ForwardTests;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Test;

/** Task 1. Most of its tests are in {@link ForwardTests}. */
public class Task1ForwardTest extends ForwardTests {
    Task1ForwardTest() {
        super("fast-rollback");
    }

    @Test
    @GradedTest(name = "Abort", number = "1.07", max_score = 2)
    void abort(Lab lab) {
        lab.check("""
                algorithm fast-rollback
                test forward
                T1 write P1 @0 5
                T2 write P1 @1 6
                T1 write P1 @0 7
                flush P1
                T1 abort
                """);
    }

    @Test
    @GradedTest(name = "A checkpoint after an abort", number = "1.10", max_score = 1)
    void checkpointAfterAbort(Lab lab) {
        lab.check("""
                algorithm fast-rollback
                test forward
                T1 write P1 @0 5
                T2 write P2 @0 6
                T1 abort
                checkpoint
                """);
    }
}
