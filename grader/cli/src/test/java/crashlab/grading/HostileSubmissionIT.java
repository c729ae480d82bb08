package crashlab.grading;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.grading.grade.Grader;
import crashlab.grading.submission.Build;
import crashlab.grading.submission.Upload;
import crashlab.methods.aries.Aries;
import crashlab.replay.explore.CrashState;
import crashlab.replay.explore.Explorer;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Submissions that have broken other autograders. Each gets the usual rows, and a message that names the cause. */
class HostileSubmissionIT {
    @TempDir
    static Path scratch;

    private static Graded empty;

    @BeforeAll
    static void gradeNothing() throws IOException {
        empty = Graded.of(new Submission(), scratch);
    }

    @Test
    void anEmptySubmissionIsToldEachMissingFile() {
        assertThat(empty.exitCode()).isZero();
        assertThat(empty.json().get("score").asDouble()).isZero();
        assertThat(empty.rows("redo")).isNotEmpty();
        assertThat(empty.notes()).contains("AriesLogManager.java is missing", "AriesUndo.java is missing");
    }

    @Test
    void partsThatCompileAreGradedBesideThoseThatDoNot() throws IOException {
        Graded graded = grade(Submission.whole()
                .edit("LogManager", "device.sync();", "device.sync()")
                .edit("Forward", "void commit(TxnId txn)", "void commit(TxnId txn, int extra)")
                .edit("Analysis", "void rebuildTables()", "void rebuildTables() throws java.io.IOException")
                .edit("Undo", "AriesUndo(RecoveryContext context)", "AriesUndo(RecoveryContext context, int extra)"));

        assertThat(graded.hasFullMarksIn("redo")).isTrue();
        assertThat(graded.notes())
                .containsPattern("AriesLogManager.java:\\d+: ';' expected")
                .containsPattern("AriesForward.java:\\d+: .*commit\\(")
                .containsPattern("AriesAnalysis.java:\\d+: rebuildTables\\(\\).*\n.*does not throw")
                .contains("AriesUndo.java: the class must not be abstract, and must keep the constructor");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "while (log != null) { try { while (pool != null) { } } catch (Throwable t) { } } | step budget",
                "try { while (log != null) { } } catch (Throwable t) { } | step budget",
                "if (log != null) { redo(); } | stack overflowed",
                "long[] all = new long[1 << 30]; | out of memory",
                "for (Object[] all = {}; log != null; ) { all = new"
                        + " Object[] {all, new byte[999999]}; } | out of memory",
                "for (int i = 0; log != null; i++) { dirtyPages.put(new PageId(9), new Lsn(i)); } | without end",
                "for (int i = 0; i < 100; i++) { System.out.print(new char[1000000]); } | printed megabytes"
            })
    @LongRun
    void aRunawayFailsItsTestAtTheStudentsLineAndLaterTestsStillRun(String code, String message) throws IOException {
        Submission submission = Submission.redoStartingWith("if (dirtyPages.snapshot().size() == 3) { " + code + " }");
        submission.files().putAll(Submission.of("Undo").files());
        Graded graded = grade(submission);

        assertThat(graded.feedback("redo")).contains(message, Submission.redoLine());
        assertThat(graded.score("redo")).isPositive();
        assertThat(graded.hasFullMarksIn("undo")).isTrue();
    }

    @Test
    void anEndlessLoopFailsAtTheStudentsLine() throws IOException {
        aRunawayFailsItsTestAtTheStudentsLineAndLaterTestsStillRun("while (log != null) { }", "step budget");
    }

    @Test
    void endlessAppendsFailAtTheStudentsLine() throws IOException {
        Graded graded = grade(Submission.of("LogManager")
                .edit("LogManager", "device.sync();", "while (device != null) { device.append(new byte[0]); }"));

        assertThat(graded.feedback("log"))
                .contains("without end")
                .containsPattern("AriesLogManager.flush\\(AriesLogManager.java:\\d+");
    }

    @Test
    @LongRun
    void aLoopInsideTheLibraryIsEndedByTheBackstop() throws IOException {
        Submission submission = Submission.redoStartingWith("if (log.flushedLsn().equals(Lsn.NONE)) {"
                + " java.util.stream.Stream.generate(Object::new).anyMatch(java.util.Objects::isNull); }");
        submission.files().putAll(Submission.of("Undo").files());
        Graded graded = grade(submission);

        assertThat(graded.feedback("redo")).contains("did not return", Submission.redoLine());
        assertThat(graded.hasFullMarksIn("undo")).isTrue();
    }

    @Test
    void forbiddenCodeNeverRunsAndCostsOnlyItsPart() throws IOException {
        Path target = scratch.resolve("written-by-submission");
        Graded graded = grade(Submission.whole()
                .edit(
                        "Redo",
                        "public void redo() {",
                        "public void redo() { new java.io.File(\""
                                + target.toString().replace("\\", "/") + "\").mkdir();"));

        assertThat(graded.notes()).contains(Submission.redoLine() + " uses java.io.File");
        assertThat(List.of("redo", "crash")).allMatch(section -> graded.score(section) == 0);
        assertThat(List.of("log", "forward", "analysis", "undo")).allMatch(graded::hasFullMarksIn);
        assertThat(target).doesNotExist();
    }

    @Test
    void catchingTheCrashDoesNotStopIt() throws IOException {
        Submission swallowing = Submission.of("LogManager")
                .edit(
                        "LogManager",
                        "device.append(frames.toByteArray());",
                        "try { device.append(frames.toByteArray()); } catch (Throwable crash) { device.sync(); }");
        assertThat(grade(swallowing).hasFullMarksIn("log")).isTrue();

        try (Grader grader = new Grader(warning -> {})) {
            Build build = grader.build(Upload.of(swallowing.files()), Fixtures.defaults(Fixtures.ARIES));
            List<CrashState> crashStates = new Explorer(
                            new Aries(), new LocalRunner(new Aries(), Sandbox.of(build.program())))
                    .crashStates(Scenario.parse("test log\nappend COMMIT T1 prev=-\nflush r1\ncrash after 1"));

            assertThat(crashStates)
                    .singleElement()
                    .satisfies(state ->
                            assertThat(state.remains().disk().log().length()).isZero());
        }
    }

    @Test
    void oddAndHugeTextStaysText() throws IOException {
        Graded graded = grade(Submission.redoStartingWith(
                "System.out.print(\"\\0 \\\\ <script> \\033[2J\"); if (log != null) { throw new"
                        + " IllegalStateException(\"\\0<b>\\\\ \\ud800\" + \"m\".repeat(5_000_000)); }"));

        assertThat(graded.feedback("redo"))
                .contains("\\u0000 \\ <script> \\u001b[2J", "\\u0000<b>\\ \\ud800mmm", "more characters");
        assertThat(graded.out()).doesNotContain("\0", "\033");
        assertThat(List.of("output_format", "test_output_format", "test_name_format"))
                .allMatch(key -> graded.json().get(key).asText().equals("text"));
    }

    @Test
    void anExceptionThatLoopsWhenAskedForItsMessageIsSurvived() throws IOException {
        Graded graded = grade(Submission.redoStartingWith("if (log != null) { throw new RuntimeException() { public"
                + " String getMessage() { while (true) { } } }; }"));

        assertThat(graded.feedback("redo")).contains("no-exception", "AriesRedo$1");
    }

    @Test
    void aFileThatIsNoZipIsAZeroThatSaysSo() throws IOException {
        Graded graded = Graded.of(Files.writeString(scratch.resolve("work.zip"), "Rar!"), scratch);

        assertThat(graded.layout()).isEqualTo(empty.layout());
        assertThat(graded.notes()).contains("work.zip is not a zip that can be read");
    }

    private static Graded grade(Submission submission) throws IOException {
        Graded graded = Graded.of(submission, scratch);
        assertThat(graded.exitCode()).as(graded.err()).isZero();
        assertThat(graded.layout()).isEqualTo(empty.layout());
        assertThat(graded.file().length).isLessThan(1_000_000);
        return graded;
    }
}
