package crashlab.grading.grade;

import crashlab.grading.submission.Build;
import crashlab.grading.submission.SubmissionException;
import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.explore.Explorer;
import crashlab.replay.junit.SubmissionUnderTest;
import crashlab.replay.run.Runner;
import crashlab.replay.text.ToolException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.objectweb.asm.MethodTooLargeException;

/** The steps of one grading that are the same on the server and on a student's machine. */
final class Grading {
    private static final Duration MAX_COMPILE_TIME = Duration.ofMinutes(2);

    private Grading() {}

    static Background.Task<Build> buildInBackground(Supplier<Upload> upload, GradeOptions options, Path classPath) {
        Assignment assignment = options.assignment();
        return Background.start("the compiler", () -> {
            try {
                Upload whole = options.withSolvedParts(upload.get());
                return Build.of(whole, assignment, options.catalog(), classPath).onlyFor(options.usedParts());
            } catch (SubmissionException e) {
                return Build.refused(assignment, String.valueOf(e.getMessage()));
            } catch (MethodTooLargeException e) {
                return Build.refused(
                        assignment, "The method " + e.getMethodName() + " is too long to be graded; split it.");
            }
        });
    }

    static Build await(Background.Task<Build> building, GradeOptions options) {
        return building.within(MAX_COMPILE_TIME)
                .orElseGet(() -> Build.refused(
                        options.assignment(),
                        "The files did not compile within " + MAX_COMPILE_TIME.toSeconds() + " s of processor time."));
    }

    static Result run(
            Suite suite,
            Build build,
            Runner runner,
            GradeOptions options,
            long start,
            UnaryOperator<List<Row>> furtherRows) {
        Explorer explorer = options.scope().explorer(runner);
        SubmissionUnderTest submission = new SubmissionUnderTest(
                explorer, build.problems(), options.assignment().answerKey());
        List<Outcome> outcomes = suite.run(submission, options.seed(), options.thoroughness());
        List<Row> replayed = Feedback.rows(outcomes, options.reveal());
        List<Row> rows = new ArrayList<>(replayed);
        rows.addAll(furtherRows.apply(replayed));
        return new Result(
                options,
                Rubric.weigh(rows, options.scheme()),
                Notes.of(build, replayed, options),
                Notes.concerns(build),
                explorer.recoveries(),
                since(start),
                replayed.stream().allMatch(Row::passed) ? suite.listener().leaderboard() : Map.of(),
                options.writtenParts().stream()
                        .anyMatch(part -> !build.problems().containsKey(part.name())),
                outcomes.stream().flatMap(Grading::faultIn).findFirst().orElse(null));
    }

    /**
     * Student code never runs on a test's own stack, so any exception but a verdict is the grader's, a time-out too.
     */
    private static Stream<String> faultIn(Outcome outcome) {
        Throwable thrown = outcome.thrown();
        if (thrown == null || thrown instanceof AssertionError) {
            return Stream.empty();
        }
        return Stream.of(
                thrown instanceof ToolException
                        ? String.valueOf(thrown.getMessage())
                        : "test " + outcome.test().title() + " threw " + thrown);
    }

    static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
