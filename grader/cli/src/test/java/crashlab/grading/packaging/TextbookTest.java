package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.grading.course.CourseText;
import crashlab.grading.course.Overrides;
import crashlab.grading.grade.GradeOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a course's textbook changes in its starter and its written logs. */
class TextbookTest {
    private static final String BOTH = "loser-abort: no\nwinner-end: after-redo\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"yes, before-redo", "no, before-redo", "yes, after-redo", "no, after-redo"})
    void theWorkedExampleIsWhatExplainSaysInThatCourse(String loserAbort, String winnerEnd) throws IOException {
        Path course = file("loser-abort: " + loserAbort + "\nwinner-end: " + winnerEnd);
        String handout = Handout.of(Fixtures.course(course, Overrides.NONE));
        Path log = Cli.write(folder.resolve("a.log"), Fixtures.logsIn(handout).get(0));

        JsonNode appended = new ObjectMapper()
                .readTree(Cli.run("explain", log, "--course", course, "--format", "json")
                        .success())
                .get("appended");

        assertThat(appended)
                .hasSize(loserAbort.equals("yes") ? 6 : 5)
                .allSatisfy(record -> assertThat(handout)
                        .containsPattern(
                                record.get("lsn") + " " + record.get("type").asText() + " "
                                        + record.get("txn").asText() + " [^`\n]*prev=" + record.get("prev") + "[`\n]"));
        assertThat(handout).doesNotContain("{{", "\n\n\n");
    }

    @Test
    void generateFollowsTheCourseAndAFlagWins() throws IOException {
        Path course = file(BOTH);

        assertThat(answers("a", "--course", course))
                .isEqualTo(answers("b", "--loser-abort=no", "--winner-end=after-redo"))
                .isNotEqualTo(answers("c", "--lsn-step", 10));
        assertThat(answers("d", "--course=" + course, "--loser-abort=yes"))
                .isEqualTo(answers("e", "--winner-end", "after-redo"));
    }

    @Test
    void theStarterTeachesTheCoursesForm() throws IOException {
        SortedMap<String, byte[]> starter = Starter.project(course(BOTH + "waive: [log-first, undo-order]"));

        assertThat(text(starter, "AriesAnalysis.java"))
                .contains("gets no record", "Redo gives it its END")
                .doesNotContain("gets an ABORT");
        assertThat(text(starter, "AriesRedo.java"))
                .contains("appends END", "context.transactions()")
                .doesNotContain("new End(");
        assertThat(text(starter, "AriesUndo.java")).contains("may have no ABORT");
        assertThat(text(starter, "README.md"))
                .contains("does not check the following conventions", "\n- `log-first`: ", "writes no ABORT")
                .doesNotContain(
                        "| `log-first` |", "| `undo-order` |", "| `loser-abort` |", "| `winner-end` |", "\n\n\n");
    }

    @Test
    void theHandoutMarksEachRule() throws IOException {
        assertThat(Handout.of(course("seed: 2")))
                .containsPattern("`log-first` .* convention \\|")
                .containsPattern("`write-ahead` .* protects data \\|");
    }

    @Test
    void thePackagedCourseFileKeepsTheTextbook() throws IOException {
        GradeOptions options = course(BOTH + "waive: log-first");

        assertThat(course(CourseText.of(options)).scheme().textbook())
                .isEqualTo(options.scheme().textbook());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            aries     | waive: [log-first, write-ahead] | without it, a crash can leave a change on disk
            aries     | waive: [log-frist]              | did you mean 'log-first'
            aries     | winner-end: never               | choose from: before-redo, after-redo
            undo-only | waive: [undo-order]             | 'undo-order' protects data in undo-only
            undo-only | loser-abort: no                 | which undo-only does not have
            """)
    void whatCannotBeFollowedIsRefusedWithTheReason(String assignment, String line, String reason) throws IOException {
        Path course = file("assignment: " + assignment + "\n" + line);

        assertThat(Cli.run("grade", "solution", "--course", course).refusal()).contains("line 2", reason);
    }

    private String answers(String out, Object flag, Object value) throws IOException {
        Cli.run("generate", "--seed", 3, "--out", folder.resolve(out), flag, value)
                .success();
        return Files.readString(folder.resolve(out).resolve("aries-3-001.json"));
    }

    private static String text(SortedMap<String, byte[]> files, String name) {
        return new String(
                files.get(files.keySet().stream()
                        .filter(path -> ("/" + path).endsWith("/" + name))
                        .findFirst()
                        .orElseThrow()),
                UTF_8);
    }

    private GradeOptions course(String text) throws IOException {
        return Fixtures.course(file(text), Overrides.NONE);
    }

    private Path file(String text) throws IOException {
        return Cli.write(folder.resolve("crashlab.yml"), text);
    }
}
