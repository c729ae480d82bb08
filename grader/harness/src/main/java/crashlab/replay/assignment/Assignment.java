package crashlab.replay.assignment;

import crashlab.replay.explore.AnswerKey;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.sandbox.Part;
import java.util.List;
import java.util.Map;

/**
 * All that the kit knows of one recovery method. Its files are found by its name: {@code skeleton/NAME},
 * {@code solution/NAME}, {@code handouts/NAME.md}, {@code tests/bank/NAME} and {@code tests/correct/NAME}.
 *
 * @param method what students may see: the parts, driver, checks, rules and notation
 * @param suites the test classes in the order in which they run: each section's public tests, then its hidden ones
 * @param optionalSuites the sections that run only if a course asks for them, each with its test classes
 * @param gradesStyleAndScenarios whether those two sections are on unless a course switches them off
 * @param preparation work that needs no submission, and that the tests of the restart would otherwise wait for
 */
public record Assignment(
        RecoveryMethod method,
        List<Class<?>> suites,
        Map<String, List<Class<?>>> optionalSuites,
        AnswerKey answerKey,
        boolean gradesStyleAndScenarios,
        Runnable preparation) {
    /** The visibility of a hidden test. */
    public static final String HIDDEN = "after_published";

    /** An assignment with no optional suites, whose tests need no recorded answers. */
    public Assignment(RecoveryMethod method, List<Class<?>> suites, Runnable preparation) {
        this(method, suites, Map.of(), AnswerKey.NONE, false, preparation);
    }

    /** The assignment as a starter has it: its public tests, and nothing that only the hidden ones need. */
    public static Assignment forStudents(RecoveryMethod method, List<Class<?>> publicSuites) {
        return new Assignment(method, publicSuites, () -> {});
    }

    public String name() {
        return method.name();
    }

    public List<Part> parts() {
        return method.parts();
    }

    public List<Part> allParts() {
        return method.allParts();
    }
}
