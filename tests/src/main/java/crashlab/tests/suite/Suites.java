package crashlab.tests.suite;

import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.aries.Aries;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The test classes of each assignment. */
public final class Suites {
    /** The visibility of a hidden test. */
    public static final String HIDDEN = "after_published";

    private static final Map<String, List<String>> CLASSES = Map.of(
            Aries.NAME,
            List.of(
                    "crashlab.aries.LogManagerTest", "crashlab.tests.aries.HiddenLogTest",
                    "crashlab.aries.ForwardTest", "crashlab.tests.aries.HiddenForwardTest",
                    "crashlab.aries.AnalysisTest", "crashlab.tests.aries.HiddenAnalysisTest",
                    "crashlab.aries.RedoTest", "crashlab.tests.aries.HiddenRedoTest",
                    "crashlab.aries.UndoTest", "crashlab.tests.aries.HiddenUndoTest",
                    "crashlab.aries.CrashTest", "crashlab.tests.aries.HiddenCrashTest"));

    private Suites() {}

    /** The names of the classes in the order in which they run: each section's public tests, then its hidden ones. */
    public static List<String> of(Algorithm assignment) {
        return Objects.requireNonNull(CLASSES.get(assignment.name()));
    }
}
