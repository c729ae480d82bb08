package crashlab.grader.course;

import static java.util.stream.Collectors.joining;

import crashlab.grader.grade.GradeOptions;
import crashlab.grader.grade.Result;
import crashlab.grader.grade.Rubric;
import crashlab.grader.grade.Scheme;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.algorithm.Part;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a course file, with comments, that reads back as the same options. */
public final class CourseText {
    /** The folder of extra tests that the text names, if there are any. */
    public static final String TESTS_FOLDER = "extra-tests";

    private static final String TEMPLATE = """
# A Crashlab course. Commands that run in this folder read it. Any key may be left out.
# Keep it from students: the seed decides the hidden random tests.
format: %d

# One of: %s.
# To change it, run 'crashlab init --assignment NAME' in another folder.
assignment: %s

# Keep it for the whole term, so that a regrade gives the same marks.
seed: %s

# The parts that students write. The others are handed out solved, and their sections are not graded.
write: [%s]

# Optional sections to switch on. This assignment has: %s.
with: [%s]

# What each section is worth. Its tests keep their proportions, and 0 switches it off.
points:
%s
# When students see their hidden tests: visible, after_due_date, after_published or hidden.
visibility: %s

# What a failed hidden test tells: scenario (the log and a test to replay), rule (its name and a hint) or nothing.
reveal: %s

# A folder of your own hidden tests, one for each .log or .scenario file. They form the section 'extra',
# and are worth a point each unless 'points' says otherwise.
%stests: %s
""";

    private CourseText() {}

    public static String of(GradeOptions options) {
        Algorithm assignment = options.assignment();
        Scheme scheme = options.scheme();
        Map<String, Double> points = new LinkedHashMap<>(Rubric.sections(options));
        // A section that is worth nothing as it comes would be switched off by a 0.
        points.values().removeIf(worth -> worth == 0);
        points.putAll(scheme.points());
        List<String> optional = Rubric.optionalSections(assignment);
        return TEMPLATE.formatted(
                CourseFile.FORMAT,
                Algorithms.all().stream().map(Algorithm::name).collect(joining(", ")),
                assignment.name(),
                Long.toString(options.seed()),
                options.writtenParts().stream()
                        .filter(assignment.parts()::contains)
                        .map(Part::name)
                        .collect(joining(", ")),
                optional.isEmpty() ? "none" : String.join(", ", optional),
                String.join(", ", scheme.with()),
                points.entrySet().stream()
                        .map(each -> "  " + each.getKey() + ": " + Result.points(each.getValue()) + "\n")
                        .collect(joining()),
                scheme.visibility(),
                options.reveal(),
                scheme.extraTests().isEmpty() ? "# " : "",
                TESTS_FOLDER);
    }
}
