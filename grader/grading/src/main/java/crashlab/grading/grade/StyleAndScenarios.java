package crashlab.grading.grade;

import crashlab.grading.child.ChildRunner;
import crashlab.grading.grade.Background.Task;
import crashlab.grading.scenarios.Coverage;
import crashlab.grading.style.StyleCheck;
import crashlab.grading.submission.Build;
import crashlab.grading.submission.SourceFile;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.Excerpt;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of {@code style} and {@code scenarios} that need nothing secret. Checkstyle runs beside the tests. */
final class StyleAndScenarios {
    private static final int MAX_OUTPUT = 8_000;
    static final TestInfo STYLE = test("S.01", "Checkstyle finds nothing", Rubric.STYLE, 5);
    static final TestInfo COVERAGE = test("T.01", "Your scenarios cover your code", Rubric.SCENARIOS, 2);
    static final TestInfo BUGS = test("T.02", "Your scenarios expose planted bugs", Rubric.SCENARIOS, 3);
    private static final double FINDINGS_THAT_COST_ALL = 10;
    private static final double COVERAGE_FOR_FULL_MARKS = 0.9;
    private static final int MAX_LISTED = 20;
    static final Duration BACKSTOP = Duration.ofMinutes(2);

    private final Build build;
    private final GradeOptions options;
    private final List<SourceFile> ownFiles;
    private @Nullable Task<List<String>> findings;

    StyleAndScenarios(Build build, GradeOptions options) {
        this.build = build;
        this.options = options;
        Set<String> notTheirs = options.assignment().allParts().stream()
                .filter(part -> !options.gradedParts().contains(part))
                .map(Part::className)
                .collect(Collectors.toSet());
        ownFiles = build.sources().stream()
                .filter(file -> !notTheirs.contains(file.className()))
                .toList();
    }

    /** Starts the work, unless it has been started. */
    void start() {
        if (findings == null && Rubric.grades(Rubric.STYLE, options)) {
            findings = Background.start("Checkstyle", () -> StyleCheck.findings(ownFiles));
        }
    }

    static List<TestInfo> tests(GradeOptions options) {
        return Stream.of(STYLE, COVERAGE, BUGS)
                .filter(test -> Rubric.grades(test.section(), options))
                .toList();
    }

    Optional<Row> style(List<Row> replayed) {
        start();
        return Optional.ofNullable(findings)
                .map(started -> started.within(BACKSTOP)
                        .map(found -> style(found, Progress.of(build, options, replayed)))
                        .orElseGet(() -> row(STYLE, 0, List.of("Checkstyle did not finish on these files."))));
    }

    private static Row style(List<String> found, Progress progress) {
        List<String> lines = new ArrayList<>(progress.remark());
        if (!found.isEmpty()) {
            lines.add("Findings: " + found.size() + ". Each costs a tenth of the points.");
            lines.addAll(listed(found));
            lines.add("To check again: java -jar lab.jar style");
        }
        return row(STYLE, progress.share() * Math.max(0, 1 - found.size() / FINDINGS_THAT_COST_ALL), lines);
    }

    /** Call this after the replay tests: it loads other code into the runner. */
    Row coverage(List<Row> replayed, List<Scenario> admitted, ChildRunner runner) {
        Progress progress = Progress.of(build, options, replayed);
        if (admitted.isEmpty()) {
            return row(
                    COVERAGE,
                    0,
                    List.of("No scenario of yours counts yet. The handout says which do, under 'Your own scenarios'."));
        }
        if (progress.share() == 0) {
            return row(COVERAGE, 0, progress.remark());
        }
        Coverage coverage = Coverage.measure(build, ownFiles, options.scope(), admitted, runner);
        double share = Math.min(1, coverage.share() / COVERAGE_FOR_FULL_MARKS);
        List<String> lines = new ArrayList<>(List.of("They take " + coverage.covered() + " of your "
                + coverage.branches() + " branches" + (share < 1 ? "; full marks need 90%." : ".")));
        lines.addAll(progress.remark());
        if (share < 1) {
            lines.addAll(listed(coverage.missed()));
        }
        return row(COVERAGE, progress.share() * share, lines);
    }

    static List<String> listed(List<String> items) {
        List<String> lines = new ArrayList<>(
                items.stream().limit(MAX_LISTED).map(item -> "  " + item).toList());
        if (items.size() > MAX_LISTED) {
            lines.add("  and " + (items.size() - MAX_LISTED) + " more");
        }
        return lines;
    }

    static Row row(TestInfo test, double share, List<String> lines) {
        return new Row(test, share, Excerpt.of(String.join("\n", lines), MAX_OUTPUT));
    }

    private static TestInfo test(String number, String name, String section, double points) {
        return new TestInfo(number, name, List.of(section), points, GradedTest.VISIBLE, MAX_OUTPUT);
    }
}
