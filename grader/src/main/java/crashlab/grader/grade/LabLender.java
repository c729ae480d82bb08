package crashlab.grader.grade;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.tests.suite.Suites;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Only JUnit hands out a {@link Lab}. Tests that are files borrow this hidden test's, and so are judged like it. */
final class LabLender {
    private static final ThreadLocal<Lab> LENT = new ThreadLocal<>();

    /** {@code runThisClass} must run it on the calling thread. */
    static Lab borrow(Runnable runThisClass) {
        runThisClass.run();
        Lab lab = Objects.requireNonNull(LENT.get());
        LENT.remove();
        return lab;
    }

    @Test
    @GradedTest(visibility = Suites.HIDDEN)
    void lend(Lab lab) {
        LENT.set(lab);
    }
}
