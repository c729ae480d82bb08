package crashlab.replay.junit;

import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.explore.Explorer;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Inspection;
import crashlab.replay.sandbox.Sandbox;
import java.util.Map;

/**
 * The submission that is under test.
 *
 * @param problems why a part cannot be tested, by the part's name
 */
public record Subject(Explorer explorer, Map<String, String> problems) {
    /** Set this to test the class path's classes as they are, so that coverage and mutation tools see them run. */
    private static final String PLAIN_PROPERTY = "crashlab.plain";

    /** The student's classes in this JVM, held to the same allow-list and budgets as in the grader. */
    static Subject onClassPath(Algorithm algorithm) {
        ClassLoader loader = Subject.class.getClassLoader();
        Inspection inspection = Inspection.of(algorithm, loader);
        Sandbox sandbox = Boolean.getBoolean(PLAIN_PROPERTY) ? Sandbox.plain(loader) : Sandbox.of(inspection.program());
        return new Subject(new Explorer(new LocalRunner(sandbox, System.out)), inspection.problems());
    }
}
