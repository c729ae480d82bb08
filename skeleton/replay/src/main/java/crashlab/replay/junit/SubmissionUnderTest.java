package crashlab.replay.junit;

import crashlab.replay.explore.AnswerKey;
import crashlab.replay.explore.Explorer;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Inspection;
import crashlab.replay.sandbox.Sandbox;
import java.util.Map;

/**
 * The code that a test run is about.
 *
 * @param problems why a part cannot be tested, by the part's name
 */
public record SubmissionUnderTest(Explorer explorer, Map<String, String> problems, AnswerKey answerKey) {
    /** The student's classes in this JVM, held to the same allow-list and budgets as in the grader. */
    static SubmissionUnderTest onClassPath(RecoveryMethod method) {
        ClassLoader loader = SubmissionUnderTest.class.getClassLoader();
        Inspection inspection = Inspection.of(method.allParts(), loader);
        Sandbox sandbox = Sandbox.of(inspection.program());
        Explorer explorer = new Explorer(method, new LocalRunner(method, sandbox, System.out));
        return new SubmissionUnderTest(explorer, inspection.problems(), AnswerKey.NONE);
    }
}
