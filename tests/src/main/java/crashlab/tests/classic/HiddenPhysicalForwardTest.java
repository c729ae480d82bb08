package crashlab.tests.classic;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.method.RecoveryMethod;
import org.junit.jupiter.api.Test;

/** Forward processing that does its own rollbacks. */
public final class HiddenPhysicalForwardTest extends ForwardSuite {
    HiddenPhysicalForwardTest(RecoveryMethod method) {
        super(method);
    }

    @Test
    @GradedTest(name = "Aborts under eviction", number = "1.13", max_score = 4, visibility = HIDDEN)
    void aborts(Lab lab) {
        check(lab, ClassicScripts.ROLLBACKS, ClassicScripts.EVICTIONS + "T1 abort\nflush P1\nT2 abort\n");
    }
}
