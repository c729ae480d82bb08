package crashlab.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.grading.bundled.BundledFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeIT {
    @TempDir
    static Path scratch;

    private static Graded solution;

    @BeforeAll
    static void gradeTheSolution() throws IOException {
        solution = Graded.of("solution", scratch);
    }

    @Test
    void theSolutionEarnsFullMarksOverTenThousandCrashes() {
        assertThat(solution.exitCode()).isZero();
        assertThat(solution.rows()).allMatch(row -> row.get("score").equals(row.get("max_score")));
        assertThat(solution.json().at("/extra_data/crashPoints").asInt()).isGreaterThanOrEqualTo(10_000);
        assertThat(solution.rows())
                .map(row -> row.at("/tags/0").asText())
                .containsSubsequence("log", "forward", "analysis", "redo", "undo", "crash");
    }

    @Test
    void theSkeletonEarnsZeroAndIsToldWhereToStart() throws IOException {
        Graded skeleton = Graded.of(Fixtures.PROJECT.resolve("skeleton"), scratch);

        assertThat(skeleton.exitCode()).isZero();
        assertThat(skeleton.json().get("score").asDouble()).isZero();
        assertThat(skeleton.layout()).isEqualTo(solution.layout());
        assertThat(skeleton.notes())
                .contains("Implement AriesLogManager.append first")
                .doesNotContain("Warning");
    }

    @Test
    void methodsThatDoNothingEarnNothing() throws IOException {
        Submission idle = new Submission();
        BundledFiles.filesUnder("skeleton/" + Submission.FOLDER)
                .forEach((path, bytes) -> idle.with(
                        path,
                        new String(bytes, UTF_8)
                                .replaceAll(
                                        "throw new \\w+\\(\"\\w+\\.(append|flushedLsn|readMaster)\"\\)",
                                        "return new Lsn(0)")
                                .replaceAll(
                                        "throw new NotImplementedException\\(\"\\w+\\.(read|scanFrom)\"\\)",
                                        "return null")
                                .replaceAll("throw new NotImplementedException\\(.*", "")));

        Graded graded = Graded.of(idle, scratch);

        assertThat(graded.notes()).doesNotContain("compile");
        assertThat(List.of("log", "forward", "analysis", "redo", "undo", "crash"))
                .allMatch(section -> graded.score(section) == 0);
    }

    @Test
    void brokenUndoCostsOnlyUndoAndTheWholeEngineAndIsExplainedOnce() throws IOException {
        Graded graded = Graded.of(
                Submission.whole().edit("Undo", "page.write(update.offset(), update.before());", ""), scratch);

        assertThat(List.of("log", "forward", "analysis", "redo")).allMatch(graded::hasFullMarksIn);
        assertThat(List.of("undo", "crash")).noneMatch(graded::hasFullMarksIn);
        assertThat(graded.out())
                .containsOnlyOnce("Expected:")
                .contains(
                        "Rule broken: page-matches-log",
                        "Part:     undo",
                        "Actual:",
                        "Hint:",
                        "The log:",
                        "UPDATE T1",
                        "test undo");
    }

    @Test
    @LongRun
    void theSameSubmissionGivesTheSameResultsOnABusyMachine() throws Exception {
        Submission shuffling = oldestFirst()
                .edit(
                        "Analysis",
                        "transactions.snapshot().forEach(",
                        "java.util.Map.copyOf(transactions.snapshot()).forEach(")
                .edit("Analysis", "new Abort(txn, row.lastLsn())", "new Abort(txn, Lsn.NONE)");
        Graded idle = Graded.of(shuffling, scratch);
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            for (Future<Graded> busy :
                    pool.invokeAll(Collections.<Callable<Graded>>nCopies(3, () -> Graded.of(shuffling, scratch)))) {
                assertThat(busy.get().json().get("tests")).isEqualTo(idle.json().get("tests"));
                assertThat(busy.get().out()).isEqualTo(idle.out());
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aHiddenFailureShowsWhatStaffAllowAndNeverShowsInTheStudentsView() throws IOException {
        Submission subtle = Cli.subtleRedo();
        Graded all = Graded.of(subtle, scratch);
        Graded rule = Graded.of(subtle, scratch, "--reveal", "rule");
        Graded nothing = Graded.of(subtle, scratch, "--reveal", "nothing");

        assertThat(all.rows("redo"))
                .filteredOn(row -> row.get("visibility").asText().equals("visible"))
                .allMatch(row -> row.get("status").asText().equals("passed"));
        assertThat(all.notes())
                .contains("hidden tests remain")
                .isEqualTo(Graded.of(Submission.of("Redo"), scratch).notes());
        assertThat(all.feedback("redo")).contains("no-exception", "ArrayIndexOutOfBounds", "test redo");
        assertThat(rule.feedback("redo")).contains("no-exception").doesNotContain("ArrayIndexOutOfBounds", "test redo");
        assertThat(nothing.rows("redo").toString())
                .contains("This hidden test failed.")
                .doesNotContain("no-exception");
    }

    @Test
    void aPathThatDoesNotExistIsBadInput() throws IOException {
        Graded graded = Graded.of(scratch.resolve("nowhere"), scratch);

        assertThat(graded.exitCode()).isEqualTo(2);
        assertThat(graded.err()).contains("nowhere does not exist");
    }

    @Test
    void aScratchFolderThatCannotBeWrittenIsTheGradersFaultAndNoGrade() throws IOException {
        String before = System.setProperty(
                "java.io.tmpdir",
                Files.createTempFile(scratch, "not-a-folder", "").toString());
        try {
            Graded graded = Graded.of("solution", scratch);

            assertThat(graded.exitCode()).isEqualTo(1);
            assertThat(graded.notes()).contains("not the submission's fault", "scratch folder");
            assertThat(graded.layout()).isEqualTo(solution.layout());
            assertThat(graded.notes()).contains("not your grade");
            assertThat(graded.json().at("/extra_data/graded").asBoolean(true)).isFalse();
            // Gradescope refuses a file with no score.
            assertThat(graded.json().get("score").isNumber()).isTrue();
        } finally {
            System.setProperty("java.io.tmpdir", before);
        }
    }

    private static Submission oldestFirst() {
        return Submission.whole().edit("Undo", "Comparator.reverseOrder()", "");
    }
}
