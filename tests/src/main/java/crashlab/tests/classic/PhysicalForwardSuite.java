package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.tests.suite.Suites;
import org.junit.jupiter.api.Test;

/** Forward processing that does its own rollbacks. */
abstract class PhysicalForwardSuite extends ForwardSuite {
    PhysicalForwardSuite(ClassicMethod method) {
        super(method);
    }

    @Test
    @GradedTest(name = "Aborts under eviction", number = "1.13", max_score = 4, visibility = Suites.HIDDEN)
    void aborts(Lab lab) {
        check(lab, ClassicScripts.ROLLBACKS, ClassicScripts.EVICTIONS + "T1 abort\nflush P1\nT2 abort\n");
    }
}
