package crashlab.grading.course;

import static java.util.stream.Collectors.joining;

import crashlab.gradebook.Points;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Rubric;
import crashlab.grading.grade.Scheme;
import crashlab.grading.grade.Textbook;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.sandbox.Part;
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

            # Every history of up to this many steps is run: 6, 7 or 8. With 8, one grading takes minutes.
            depth: %s

            # The parts that students write. The others are handed out solved, and their sections are not graded.
            write: [%s]

            # Optional sections to switch on. This assignment has: %s.
            with: [%s]

            # What each section is worth. Its tests keep their proportions, and 0 switches it off.
            points:
            %s
            # When students see their hidden tests: visible, after_due_date, after_published or hidden.
            visibility: %s

            # What a failed hidden test tells: scenario (a log to replay), rule (its name and a hint) or nothing.
            reveal: %s

            # A folder of your own hidden tests, one for each .log or .scenario file. They form the section 'extra',
            # and are worth a point each unless 'points' says otherwise.
            %stests: %s

            # What late work costs in 'crashlab grade-all', where the download has times. Remove the marks to use it.
            # late:
            #   due: 2026-10-02 23:59
            #   zone: America/New_York
            #   percent-per-day: 10

            %s
            """;

    private static final String CLOSING_PASS = """
            # Whether the closing pass writes ABORT for a running transaction: yes or no.
            loser-abort: %s

            # When a committed transaction gets its missing END: before-redo or after-redo.
            winner-end: %s

            """;

    private static final String WAIVE = """
            # The conventions to switch off, where your textbook does otherwise. See the staff guide.
            %s
            waive: [%s]""";

    private CourseText() {}

    public static String of(GradeOptions options) {
        Assignment assignment = options.assignment();
        Scheme scheme = options.scheme();
        Map<String, Double> points = new LinkedHashMap<>(Rubric.sections(options));
        // A section that is worth nothing as it comes would be switched off by a 0.
        points.values().removeIf(worth -> worth == 0);
        points.putAll(scheme.points());
        List<String> optional = Rubric.optionalSections(assignment);
        return TEMPLATE.formatted(
                CourseFile.FORMAT,
                String.join(", ", options.catalog().names()),
                assignment.name(),
                Long.toString(options.seed()),
                Integer.toString(options.depth()),
                options.writtenParts().stream()
                        .filter(assignment.parts()::contains)
                        .map(Part::name)
                        .collect(joining(", ")),
                optional.isEmpty() ? "none" : String.join(", ", optional),
                String.join(", ", scheme.with()),
                points.entrySet().stream()
                        .map(each -> "  " + each.getKey() + ": " + Points.text(each.getValue()) + "\n")
                        .collect(joining()),
                scheme.visibility(),
                options.reveal(),
                scheme.extraTests().isEmpty() ? "# " : "",
                TESTS_FOLDER,
                textbook(assignment, scheme.textbook()));
    }

    private static String textbook(Assignment assignment, Textbook textbook) {
        List<String> conventions = assignment.method().conventions();
        String choices = ("This assignment has: " + String.join(", ", conventions) + ".")
                .replaceAll("(.{1,110})( |$)", "# $1\n");
        return (conventions.contains(Textbook.LOSER_ABORT)
                        ? CLOSING_PASS.formatted(
                                textbook.loserAbort() ? "yes" : "no",
                                textbook.winnerEndAfterRedo() ? "after-redo" : "before-redo")
                        : "")
                + WAIVE.formatted(choices.strip(), String.join(", ", textbook.waive()));
    }
}
