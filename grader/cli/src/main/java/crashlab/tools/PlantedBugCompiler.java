package crashlab.tools;

import crashlab.audit.BugBank;
import crashlab.audit.KnownSolution;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.scenarios.PlantedBug;
import crashlab.grading.scenarios.StarterScenarios;
import crashlab.grading.submission.Build;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.text.ToolException;
import crashlab.tests.Assignments;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks each assignment's planted bugs from its bank, and compiles them into the folder that is its argument. The
 * scenarios that students are given go there too.
 */
public final class PlantedBugCompiler {
    /** An assignment that has no list yet gets this many, spread over its bank. */
    private static final int UNLISTED = 6;

    private PlantedBugCompiler() {}

    public static void main(String[] arguments) throws IOException {
        Properties planted = new Properties();
        try (InputStream lists = PlantedBugCompiler.class.getResourceAsStream("planted.properties")) {
            planted.load(lists);
        }
        try (Grader grader = new Grader(warning -> {})) {
            Catalog catalog = new Assignments();
            for (Assignment assignment : catalog.assignments()) {
                List<PlantedBug> bugs = Stream.concat(
                                Stream.of(BugBank.named(assignment, "reference")),
                                bugs(assignment, planted.getProperty(assignment.name())))
                        .map(solution -> compile(grader, solution, GradeOptions.defaults(catalog, assignment)))
                        .toList();
                PlantedBug.write(bugs, assignment, Path.of(arguments[0]));
                StarterScenarios.write(
                        PublicScenarios.of(GradeOptions.defaults(catalog, assignment)),
                        assignment,
                        Path.of(arguments[0]));
            }
        }
    }

    private static Stream<KnownSolution> bugs(Assignment assignment, @Nullable String listed) {
        List<KnownSolution> bugs = BugBank.of(assignment).stream()
                .filter(each -> !each.isCorrect()
                        && !each.needsSize()
                        && !assignment.optionalSuites().containsKey(each.section()))
                .toList();
        if (listed != null) {
            return Stream.of(listed.split(" +", -1))
                    .map(name -> bugs.stream()
                            .filter(bug -> bug.name().equals(name))
                            .findFirst()
                            .orElseThrow(() -> new ToolException("the bank has lost the planted bug " + name)));
        }
        int count = Math.min(UNLISTED, bugs.size());
        return IntStream.range(0, count).mapToObj(index -> bugs.get(index * bugs.size() / count));
    }

    private static PlantedBug compile(Grader grader, KnownSolution solution, GradeOptions options) {
        Build build = grader.build(solution.upload(), options);
        if (!build.problems().isEmpty()) {
            throw new ToolException(
                    solution.name() + " of " + options.assignment().name() + " does not build: " + build.problems());
        }
        return new PlantedBug(solution.section(), solution.rule(), build.program());
    }
}
