package crashlab.grading.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.gradebook.Points;
import crashlab.grading.Graded;
import crashlab.grading.Submission;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Rubric;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.text.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CourseFileTest {
    @TempDir
    Path folder;

    @Test
    void initWritesTheDefaultsWithAFreshSeedAndNeverOverwrites() throws IOException {
        for (Assignment assignment : Fixtures.CATALOG.assignments()) {
            Path file = folder.resolve(assignment.name() + ".yml");
            assertThat(Cli.run("init", "--assignment", assignment.name(), "--out", file)
                            .exitCode())
                    .isZero();
            assertThat(Rubric.tests(Fixtures.course(file, Overrides.NONE)))
                    .isEqualTo(Rubric.tests(Fixtures.defaults(assignment)));
        }
        Path first = folder.resolve("aries.yml");
        String before = Files.readString(first);
        Cli.run("init", "--out", folder.resolve("second.yml"));

        assertThat(Fixtures.course(folder.resolve("second.yml"), Overrides.NONE).seed())
                .isNotEqualTo(Fixtures.course(first, Overrides.NONE).seed());
        assertThat(Cli.run("init", "--out", first).exitCode()).isEqualTo(2);
        assertThat(first).hasContent(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
seed: 1\\nvisibilty: hidden | line 2: 'visibilty' is not a key; did you mean 'visibility'?
points:\\n  log: 1\\n  udno: 3 | line 3: 'udno' is not a section of aries; did you mean 'undo'?
write:\\n- redo\\n- banana | line 3: 'banana' is not a part of aries; choose from: log, forward
write: [] | line 1: students must write at least one
points:\\n  log: -1 | line 2: '-1' is not a number of points
points:\\n  log: 1,5 | line 2: '1,5' is not a number of points
points: {extra: 4} | line 1: 'extra' has points, but 'tests' names no folder
\\n# All gone. | has no settings
            points: 100 | line 1: expected lines
seed: 1\\nseed: 2 | line 2: 'seed' stands twice
seed: soon | line 1: 'soon' is not a whole number
reveal: rules | did you mean 'rule'?
format: 2 | line 1: this Crashlab reads format 1, not 2
tests: nowhere | line 1: there is no folder of tests
seed: 1\\nwrite: [log | line 2: this is not YAML
""")
    void aMistakeIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text.replace("\\n", "\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void pointsAreSharedOutExactlyAndSolvedPartsDropOut() throws IOException {
        GradeOptions options = read("write: redo, undo\npoints:\n\tredo: 10\n\tundo: 0.07\n\tcrash: 0\n");

        assertThat(Rubric.sections(options)).containsOnlyKeys("redo", "undo", "style", "scenarios");
        assertThat(Rubric.tests(options).stream()
                        .filter(test -> !test.number().matches("[ST].*"))
                        .map(test -> new BigDecimal(Points.text(test.maxScore())))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualByComparingTo("10.07");
        assertThat(Rubric.tests(read(CourseText.of(options)))).isEqualTo(Rubric.tests(options));
    }

    @Test
    void theDepthIsKeptWhenACourseIsWrittenOutAndItIsStated() throws IOException {
        GradeOptions options = read(CourseText.of(read("depth: 7")));

        assertThat(options.depth()).isEqualTo(7);
        assertThat(options.coverage()).contains("up to 7 steps");
        assertThat(read("seed: 1").depth()).isEqualTo(6);
    }

    @Test
    void aSolvedPartIsTheStaffsWhateverIsHandedIn() throws IOException {
        Path course = Cli.write(
                folder.resolve("course.yml"),
                "write: [redo]\npoints: {crash: 0, style: 0, scenarios:"
                        + " 0}\ntests: more\nvisibility: after_due_date");
        Cli.write(
                folder.resolve("more/whole.scenario"),
                "T1 write P1 @0 5\nflush P1\nT2 write P2 @0 6\nT2 commit\ncrash\nrestart");
        Cli.write(folder.resolve("more/written.log"), "10 UPDATE T1 P1 a 0 5\n20 COMMIT T1\n");

        Graded brokenUndo = Graded.of(
                Submission.of("Redo", "Undo").edit("Undo", "compensate(lsn, update);", ""),
                folder,
                "--course",
                course.toString());
        Graded brokenRedo = Graded.of(
                Cli.buggyRedo(),
                folder,
                "--course",
                course.toString(),
                "--traces",
                folder.resolve("traces").toString());

        assertThat(brokenUndo.json().get("score").asInt()).isEqualTo(14);
        assertThat(brokenUndo.notes()).contains("AriesUndo.java was ignored: that part is given");
        assertThat(brokenUndo.rows("extra"))
                .map(row ->
                        row.get("name").asText() + " " + row.get("visibility").asText())
                .containsExactly("whole.scenario after_due_date", "written.log after_due_date");
        assertThat(brokenRedo.score("extra")).isZero();
        assertThat(folder.resolve("traces")).isDirectoryContaining("glob:**/trace-4.01-redo-page-lsn.html");
    }

    @Test
    void aHiddenFailureGetsATracePageOnlyIfItMayBeRevealed() throws IOException {
        String course =
                Cli.write(folder.resolve("course.yml"), Cli.QUICK_COURSE).toString();
        Path traces = folder.resolve("traces");

        Graded.of(Cli.subtleRedo(), folder, "--course", course, "--traces", traces.toString());
        assertThat(traces).isNotEmptyDirectory();
        Graded.of(Cli.subtleRedo(), folder, "--course", course, "--traces", traces.toString(), "--reveal", "rule");
        assertThat(traces).isEmptyDirectory();
    }

    @Test
    void anExtraTestThatIsInvalidOrUnfairIsRefusedBeforeGrading() throws IOException {
        Cli.write(folder.resolve("invalid/a.scenario"), "T1 write P1 @0 5\nT1 comit");
        Cli.write(
                folder.resolve("unfair/b.scenario"),
                "test analysis\n10 UPDATE T1 P1 @0 0 5 prev=-\nrestart\nexpect dpt={P2:10}");

        Cli invalid = Cli.run("grade", "solution", "--tests", folder.resolve("invalid"));
        Cli unfair = Cli.run("grade", "solution", "--tests", folder.resolve("unfair"));

        assertThat(List.of(invalid.exitCode(), unfair.exitCode())).containsOnly(2);
        assertThat(invalid.err()).contains("a.scenario: line 2");
        assertThat(unfair.err()).contains("b.scenario cannot be a test, as the reference solution fails it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"init", "grade", "grade-all", "package"})
    void helpHasAnExample(String command) {
        assertThat(Cli.run(command, "--help").out()).contains("Example:", "crashlab " + command);
    }

    @Test
    void anOptionalSectionIsGradedOnlyWhenItIsOn() throws IOException {
        for (Assignment assignment : Fixtures.CATALOG.assignments()) {
            for (String section : Rubric.optionalSections(assignment)) {
                GradeOptions on = read("assignment: " + assignment.name() + "\nwith: " + section);

                assertThat(Rubric.sections(Fixtures.defaults(assignment))).doesNotContainKey(section);
                assertThat(Rubric.sections(read(CourseText.of(on)))).containsKey(section);
            }
        }
    }

    private GradeOptions read(String text) throws IOException {
        return Fixtures.course(Cli.write(folder.resolve("crashlab.yml"), text), Overrides.NONE);
    }
}
