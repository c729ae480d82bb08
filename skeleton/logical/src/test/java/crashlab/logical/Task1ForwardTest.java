package crashlab.logical;

import crashlab.methods.classic.publictests.ForwardTests;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Test;

/** Task 1. Most of its tests are in {@link ForwardTests}. */
public class Task1ForwardTest extends ForwardTests {
    Task1ForwardTest() {
        super("logical");
    }

    @Test
    @GradedTest(name = "Inserts and a delete", number = "1.07", max_score = 3)
    void operations(Lab lab) {
        lab.check("""
                algorithm logical
                test forward
                T1 insert 7
                T2 insert 5   # this moves 7 to slot 1
                T1 delete 7
                """);
    }
}
