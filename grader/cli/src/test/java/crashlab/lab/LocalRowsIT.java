package crashlab.lab;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.audit.BugBank;
import crashlab.audit.KnownSolution;
import crashlab.grading.Submission;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.course.Overrides;
import crashlab.grading.grade.Background;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.grade.PublicCourse;
import crashlab.grading.grade.PublicCourseFile;
import crashlab.grading.grade.PublicGrader;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import crashlab.grading.publish.TerminalReport;
import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.junit.Thoroughness;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A student's machine beside the server, style and coverage included. */
class LocalRowsIT {
    @TempDir
    Path folder;

    private record Both(List<Row> server, List<Row> local, List<String> screen) {}

    @Test
    @LongRun
    void theRowsAreTheSameOverTheBank() throws IOException {
        int seen = 0;
        SoftAssertions softly = new SoftAssertions();
        for (Assignment assignment : Fixtures.CATALOG.assignments()) {
            GradeOptions options =
                    course("assignment: " + assignment.name() + "\nwith: [style, scenarios]\npoints: {crash: 17}");
            List<KnownSolution> bank = BugBank.of(assignment);
            seen += bank.size();
            List<Both> graded =
                    Background.all(bank.size(), 2, index -> both(bank.get(index).upload(), options));
            for (int index = 0; index < bank.size(); index++) {
                Both both = graded.get(index);
                compare(both, softly, bank.get(index).name());
                softly.assertThat(both.screen()).as(bank.get(index).name()).hasSizeLessThanOrEqualTo(Screen.MAX_LINES);
            }
        }
        softly.assertAll();
        assertThat(seen).isGreaterThan(300);
    }

    @Test
    void aScenarioThatWillNotCountIsRefusedInTheSameWords() throws IOException {
        Map<String, String> refused = Map.of(
                "long",
                "T1 write P1 @0 5\n".repeat(70),
                "twice",
                "T1 commit\ncrash anywhere\nrestart\ncrash anywhere\nrestart",
                "impossible",
                "test recovery\n10 UPDATE T1 P1 @0 0 5 prev=-\n20 BEGIN_CHECKPOINT\n"
                        + "30 END_CHECKPOINT txns={T1:running:10} dpt={}\nmaster 20\nrestart",
                "foreign",
                "algorithm undo-only\nT1 commit",
                "misspelt",
                "T1 comit",
                "copied",
                BundledFiles.text("skeleton/aries/scenarios/example.scenario").replace("T1", "T7"));
        Submission submission = Submission.whole();
        refused.forEach((name, text) -> submission.with("aries/scenarios/" + name + ".scenario", text));

        Both both = both(Upload.of(submission.files()), course("points: {log: 0, crash: 0, style: 0}"));
        List<String> said = both.server()
                .get(both.server().size() - 1)
                .feedback()
                .lines()
                .skip(1)
                .map(String::strip)
                .toList();

        assertThat(said).hasSize(refused.size()).anyMatch(line -> line.contains("line 4: this log is impossible"));
        assertThat(both.local().stream().filter(Table::isFile))
                .noneMatch(Row::passed)
                .map(Row::feedback)
                .isEqualTo(said);
        assertThat(String.join("\n", both.screen())).contains(said);
    }

    @Test
    void aFailureFitsTheScreenHoweverMuchIsWrong() throws IOException {
        Submission submission = Submission.whole()
                .edit(
                        "Undo",
                        "public void undo() {",
                        "public void undo() { System.out.print(\"x\\n\".repeat(300));"
                                + " if (true) throw new Error(\"y\\n\".repeat(300));");
        for (int file = 1; file <= 50; file++) {
            submission.with(
                    "aries/scenarios/" + file + ".scenario", "T1 write P1 @0 5\n".repeat(file) + "crash\nrestart");
            submission.with("Broken" + file + ".java", "class");
        }

        List<String> screen =
                both(Upload.of(submission.files()), course("points: {log: 0}")).screen();

        assertThat(screen).hasSizeLessThanOrEqualTo(Screen.MAX_LINES).contains("Rule broken: no-exception");
        assertThat(screen.get(screen.size() - 4)).startsWith("Next: ");
    }

    /** Whether a padded scenario counts depends on the planted bugs, so it can add coverage only on the server. */
    private static void compare(Both both, SoftAssertions softly, String name) {
        boolean open = both.screen().stream().anyMatch(line -> line.contains("The server may count more"));
        Predicate<Row> coverage = row -> open && row.test().number().equals("T.01");
        softly.assertThat(lines(both.local().stream().filter(coverage.negate()).toList()))
                .as(name)
                .isEqualTo(
                        lines(both.server().stream().filter(coverage.negate()).toList()));
        softly.assertThat(both.local().stream()
                        .filter(coverage)
                        .mapToDouble(Row::score)
                        .sum())
                .as(name)
                .isLessThanOrEqualTo(both.server().stream()
                        .filter(coverage)
                        .mapToDouble(Row::score)
                        .sum());
    }

    private Both both(Upload upload, GradeOptions whole) {
        GradeOptions options = whole.withThoroughness(Thoroughness.FIRST_LOOK);
        PublicCourse course = PublicCourseFile.read(PublicCourseFile.write(PublicCourse.of(options)));
        Selection all = Selection.of(List.of(), course);
        try (Grader server = new Grader(warning -> {});
                PublicGrader local = new PublicGrader(course)) {
            Result result = server.grade(() -> upload, options, line -> {});
            assertThat(result.graderFault()).isNull();
            PublicGrader.Graded graded = local.grade(() -> upload, all.numbers(), true);
            Screen screen = new Screen(course, all, graded, new Colours(false));
            return new Both(
                    result.rows().stream().filter(row -> row.test().isVisible()).toList(),
                    graded.rows(),
                    screen.lines(screen.advice("scenarios", Optional.of("failure.scenario"))));
        }
    }

    private static List<String> lines(List<Row> rows) {
        return rows.stream()
                .filter(row -> !Table.isFile(row) && !PublicCourse.needsTheServer(row.test()))
                .map(row -> row.test().title() + " " + row.score() + "/"
                        + row.test().maxScore()
                        + (row.failure() == null ? " " + row.feedback() : TerminalReport.remark(row)))
                .toList();
    }

    private GradeOptions course(String text) throws IOException {
        return Fixtures.course(Cli.write(folder.resolve("crashlab.yml"), text), Overrides.NONE);
    }
}
