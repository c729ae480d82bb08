package crashlab.tests.suite;

import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Part;
import crashlab.replay.aries.Aries;
import crashlab.replay.classic.Classic;
import crashlab.replay.scenario.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The test classes of each assignment. */
public final class Suites {
    /** The visibility of a hidden test. */
    public static final String HIDDEN = "after_published";

    private static final Map<String, List<String>> CLASSES = Map.of(
            Aries.NAME,
            List.of(
                    "crashlab.aries.Task1LogTest", "crashlab.tests.aries.HiddenLogTest",
                    "crashlab.aries.Task2ForwardTest", "crashlab.tests.aries.HiddenForwardTest",
                    "crashlab.aries.Task3AnalysisTest", "crashlab.tests.aries.HiddenAnalysisTest",
                    "crashlab.aries.Task4RedoTest", "crashlab.tests.aries.HiddenRedoTest",
                    "crashlab.aries.Task5UndoTest", "crashlab.tests.aries.HiddenUndoTest",
                    "crashlab.aries.Task6CrashTest", "crashlab.tests.aries.HiddenCrashTest"));

    private static final Map<String, Map<String, List<String>>> OPTIONAL_CLASSES = Map.of(
            Aries.NAME,
            Map.of(
                    "leaderboard",
                    List.of("crashlab.aries.LeaderboardTest"),
                    Aries.EARLY_OPENING.name(),
                    List.of("crashlab.aries.Task7EarlyOpeningTest", "crashlab.tests.aries.HiddenEarlyOpeningTest")));

    private Suites() {}

    /** The sections that run only if a course asks for them, each with its classes. */
    public static Map<String, List<String>> optional(Algorithm assignment) {
        return OPTIONAL_CLASSES.getOrDefault(assignment.name(), Map.of());
    }

    /** The names of the classes in the order in which they run: each section's public tests, then its hidden ones. */
    public static List<String> of(Algorithm assignment) {
        return assignment instanceof Classic classic
                ? ofClassic(classic)
                : Objects.requireNonNull(CLASSES.get(assignment.name()));
    }

    private static List<String> ofClassic(Classic assignment) {
        List<String> sections = Stream.concat(assignment.parts().stream().map(Part::name), Stream.of(Setup.CRASH_TEST))
                .toList();
        List<String> classes = new ArrayList<>();
        for (String section : sections) {
            int task = section.equals(Classic.FORWARD) ? 1 : section.equals(Setup.CRASH_TEST) ? 3 : 2;
            String suffix = Character.toUpperCase(section.charAt(0)) + section.substring(1) + "Test";
            classes.add(assignment.packageName() + ".Task" + task + suffix);
            classes.add("crashlab.tests.classic.Hidden" + assignment.method().classPrefix() + suffix);
        }
        return classes;
    }
}
