package crashlab.replay.junit;

import static java.util.stream.Collectors.toSet;

import crashlab.replay.explore.AnswerKey;
import crashlab.replay.explore.Explorer;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Inspection;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;

/**
 * The code that a test run is about.
 *
 * @param problems why a part cannot be tested, by the part's name
 */
public record SubmissionUnderTest(Explorer explorer, Map<String, String> problems, AnswerKey answerKey) {
    /** The resource in which a starter names the conventions that its course waives. The grader never reads it. */
    public static final String WAIVED = "waived-conventions.txt";

    /** The student's classes in this JVM, held to the same allow-list and budgets as in the grader. */
    static SubmissionUnderTest onClassPath(RecoveryMethod method) {
        ClassLoader loader = SubmissionUnderTest.class.getClassLoader();
        Inspection inspection = Inspection.of(method.allParts(), loader);
        Sandbox sandbox = Sandbox.of(inspection.program());
        Explorer explorer = new Explorer(method, new LocalRunner(method, sandbox, System.out), waived(loader));
        return new SubmissionUnderTest(explorer, inspection.problems(), AnswerKey.NONE);
    }

    private static Set<String> waived(ClassLoader loader) {
        try (InputStream in = loader.getResourceAsStream(WAIVED)) {
            return in == null
                    ? Set.of()
                    : TextFiles.decode(in.readAllBytes())
                            .lines()
                            .map(String::strip)
                            .collect(toSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
