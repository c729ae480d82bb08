package crashlab.grading.course;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.audit.BugBank;
import crashlab.grading.Trusted;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Row;
import crashlab.replay.junit.Thoroughness;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A semicolon in a course stands for a line end. */
class TextbookIT {
    private static final Thoroughness SHORT_HISTORIES = new Thoroughness(4, true);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            losers-abort-without-a-record  | loser-abort: no
            losers-stay-running            | loser-abort: no; write: [analysis]; with: [early-opening]
            losers-abort-without-a-record  | loser-abort: no; write: [analysis]
            redo-ends-the-winners          | winner-end: after-redo; with: [early-opening]
            redo-ends-the-winners          | winner-end: after-redo; write: [analysis]
            reference                      | loser-abort: no; winner-end: after-redo
            page-changes-before-its-record | waive: [log-first]
            rec-lsn-from-before-the-change | waive: [exact-dirty-pages]
            checkpoint-after-analysis      | waive: [restart-checkpoint]
            checkpoint-after-redo          | waive: [restart-checkpoint]
            analysis-ends-finished-losers  | waive: [restart-appends]
            one-loser-at-a-time            | waive: [undo-order]
            master-waits-for-a-force       | waive: [checkpoint-durable]
            empty-commit-is-not-forced     | waive: [empty-commit]
            undo-next-skips-clrs           | waive: [undo-next-is-prev]
            redo-reads-ahead               | waive: [redo-page-reads]
            """)
    void theCoursesFormPassesEveryTest(String solution, String course) throws IOException {
        assertThat(failedRows(solution, course)).extracting(Row::feedback).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rollback-oldest-first | waive: [undo-order]    | newest-first
            winner-gets-no-end    | winner-end: after-redo | leaves-with-end
            redo-ends-the-winners | loser-abort: no        | winner-end
            """)
    void nothingElseIsLetThrough(String solution, String course, String rule) throws IOException {
        assertThat(failedRows(solution, course).get(0).feedback()).contains("Rule broken: " + rule);
    }

    private List<Row> failedRows(String solution, String course) throws IOException {
        GradeOptions options =
                Fixtures.course(Cli.write(folder.resolve("crashlab.yml"), course.replace("; ", "\n")), Overrides.NONE);
        // Waiving a rule changes no scenario, so in every build only the other forms of a restart meet the limits.
        Thoroughness inEveryBuild = course.startsWith("waive") ? Thoroughness.FIRST_LOOK : SHORT_HISTORIES;
        return Trusted.failedRows(
                BugBank.named(Fixtures.ARIES, solution).upload(),
                LongRun.IS_ON ? options : options.withThoroughness(inEveryBuild));
    }
}
