package crashlab.tests.classic;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.method.RecoveryMethod;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The hidden forward section of logical. */
public final class HiddenLogicalForwardTest extends ForwardSuite {
    HiddenLogicalForwardTest(RecoveryMethod method) {
        super(method);
    }

    @Test
    @GradedTest(name = "Operations on shared and full pages", number = "1.13", max_score = 4, visibility = HIDDEN)
    void operations(Lab lab) {
        check(lab, ClassicScripts.SHARED_PAGES, ClassicScripts.GROWTH);
    }

    /** An abort needs the undo pass, so here those transactions commit. */
    @Override
    void check(Lab lab, String... scripts) {
        super.check(
                lab,
                Stream.of(scripts)
                        .map(script -> script.replace("abort", "commit"))
                        .toArray(String[]::new));
    }
}
