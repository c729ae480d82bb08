package crashlab.grading.grade;

import crashlab.grading.submission.Build;
import crashlab.replay.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a student reads first. It is built from public tests alone, so it gives nothing away. */
final class Notes {
    private static final int MAX_WARNINGS = 10;
    private static final int MAX_WARNING = 500;
    private static final int MAX_PROBLEM = 4_000;

    private Notes() {}

    static List<String> of(Build build, List<Row> rows, GradeOptions options) {
        List<String> notes = new ArrayList<>();
        build.problems().values().stream().distinct().forEach(problem -> notes.add(Excerpt.of(problem, MAX_PROBLEM)));
        build.warnings().stream()
                .limit(MAX_WARNINGS)
                .forEach(warning -> notes.add("Warning: " + Excerpt.of(warning, MAX_WARNING)));
        if (build.warnings().size() > MAX_WARNINGS) {
            notes.add("There are " + (build.warnings().size() - MAX_WARNINGS) + " more warnings.");
        }

        List<Row> visible = rows.stream().filter(Row::isVisible).toList();
        notes.add(
                "Public tests: " + visible.stream().filter(Row::passed).count() + " of " + visible.size() + " passed.");
        List<Row> failed = Row.failed(visible);
        if (build.problems().isEmpty() && !failed.isEmpty()) {
            notes.add(nextStep(failed.get(0)));
        }

        if (rows.stream().anyMatch(row -> !row.isVisible() && !row.section().equals(Rubric.EXTRA))) {
            notes.add(options.coverage());
        }
        return notes;
    }

    /** What staff should see of one submission among many: each in a line, with its cause. */
    static List<String> concerns(Build build) {
        Stream<String> problems = build.problems().values().stream().distinct().map(Feedback::inALine);
        return Stream.concat(problems, build.warnings().stream().limit(MAX_WARNINGS))
                .map(concern -> Excerpt.of(concern, MAX_WARNING))
                .toList();
    }

    private static String nextStep(Row firstFailed) {
        return firstFailed
                .stub()
                .map(method -> "Implement " + method + " first: test "
                        + firstFailed.test().number() + " needs it.")
                .orElse("Fix test " + firstFailed.test().title() + " first.");
    }
}
