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
import crashlab.replay.text.TextFiles;
import crashlab.replay.text.ToolException;
import crashlab.tests.Assignments;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks each assignment's planted bugs from its bank, and compiles them into the folder that is its argument. The
 * scenarios that students are given go there too.
 */
public final class PlantedBugCompiler {
    private PlantedBugCompiler() {}

    public static void main(String[] arguments) throws IOException {
        Properties planted = new Properties();
        planted.load(new ByteArrayInputStream(TextFiles.resource(PlantedBugCompiler.class, "planted.properties")));
        try (Grader grader = new Grader(warning -> {})) {
            Catalog catalog = new Assignments();
            for (Assignment assignment : catalog.assignments()) {
                GradeOptions options = GradeOptions.defaults(catalog, assignment);
                List<PlantedBug> bugs = Stream.concat(
                                Stream.of(BugBank.named(assignment, "reference")),
                                bugs(assignment, planted.getProperty(assignment.name())))
                        .map(solution -> compile(grader, solution, options))
                        .toList();
                PlantedBug.write(bugs, assignment, Path.of(arguments[0]));
                StarterScenarios.write(PublicScenarios.of(options), assignment, Path.of(arguments[0]));
            }
        }
    }

    private static Stream<KnownSolution> bugs(Assignment assignment, @Nullable String listed) {
        if (listed == null) {
            throw new ToolException("planted.properties lists no bugs for " + assignment.name());
        }
        List<KnownSolution> bugs = BugBank.of(assignment).stream()
                .filter(each -> !each.isCorrect()
                        && !each.needsSize()
                        && !assignment.optionalSuites().containsKey(each.section()))
                .toList();
        return Stream.of(listed.split(" +", -1))
                .map(name -> bugs.stream()
                        .filter(bug -> bug.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new ToolException("the bank has lost the planted bug " + name)));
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
