package crashlab.grader.grade;

import crashlab.grader.child.ChildLauncher;
import crashlab.grader.child.ChildRunner;
import crashlab.grader.kit.Scratch;
import crashlab.grader.kit.ToolException;
import crashlab.grader.submission.Build;
import crashlab.grader.submission.SubmissionException;
import crashlab.grader.submission.Upload;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.explore.Explorer;
import crashlab.replay.junit.Subject;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.run.Runner;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.text.InputException;
import crashlab.tests.suite.Suites;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodTooLargeException;

/** Grades submissions. One instance serves any number of them, from any number of threads. */
public final class Grader implements AutoCloseable {
    private static final long COMPILER_STACK_BYTES = 16 << 20;
    private static final Duration MAX_COMPILE_TIME = Duration.ofMinutes(2);

    private final Consumer<String> warnings;
    private @Nullable Scratch scratch;
    private @Nullable ChildLauncher launcher;

    /** {@code warnings} hears what staff should know about the machine. */
    public Grader(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Compiles and grades in a child JVM. Whatever the submission does, the result has the usual rows. */
    public Result grade(Supplier<Upload> upload, GradeOptions options) {
        long start = System.nanoTime();
        try (ChildRunner runner = new ChildRunner(launcher())) {
            Future<Build> building = buildInBackground(upload, options.assignment());
            Suite suite = new Suite(Suites.of(options.assignment()));
            Build build = await(building, options.assignment());
            runner.load(build.program());
            return run(suite, build, runner, options, start);
        } catch (ToolException e) {
            List<Row> rows = Feedback.rows(new Suite(Suites.of(options.assignment())).notRun(), options.reveal());
            return new Result(options, rows, List.of(), 0, since(start), e.getMessage());
        }
    }

    /** Compiles and inspects, without running anything. */
    public Build build(Upload upload, Algorithm assignment) {
        return await(buildInBackground(() -> upload, assignment), assignment);
    }

    /** Grades the staff's own code in this JVM: the same tests, budgets and checks, without the isolation. */
    public static Result gradeTrusted(Build build, GradeOptions options) {
        return run(
                new Suite(Suites.of(options.assignment())),
                build,
                new LocalRunner(Sandbox.of(build.program())),
                options,
                System.nanoTime());
    }

    @Override
    public synchronized void close() {
        if (scratch != null) {
            scratch.close();
        }
    }

    private static Result run(Suite suite, Build build, Runner runner, GradeOptions options, long start) {
        Explorer explorer = new Explorer(runner);
        List<Outcome> outcomes = suite.run(new Subject(explorer, build.problems()), options.seed());
        List<Row> rows = Feedback.rows(outcomes, options.reveal());
        String fault = outcomes.stream().flatMap(Grader::faultIn).findFirst().orElse(null);
        return new Result(options, rows, Notes.of(build, rows), explorer.recoveries(), since(start), fault);
    }

    /** Student code never runs on a test's own stack, so any exception but a verdict is the grader's. */
    private static Stream<String> faultIn(Outcome outcome) {
        Throwable thrown = outcome.thrown();
        if (thrown == null || thrown instanceof AssertionError || thrown instanceof TimeoutException) {
            return Stream.empty();
        }
        return Stream.of(
                thrown instanceof ToolException
                        ? String.valueOf(thrown.getMessage())
                        : "test " + outcome.test().title() + " threw " + thrown);
    }

    private Future<Build> buildInBackground(Supplier<Upload> upload, Algorithm assignment) {
        Path classPath = scratch().runnerJar();
        FutureTask<Build> task = new FutureTask<>(() -> Build.of(upload.get(), assignment, classPath));
        Thread thread = new Thread(null, task, "compiler", COMPILER_STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static Build await(Future<Build> building, Algorithm assignment) {
        try {
            return building.get(MAX_COMPILE_TIME.toSeconds(), TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            return Build.refused(
                    assignment, "The files did not compile within " + MAX_COMPILE_TIME.toSeconds() + " s.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ToolException("grading was interrupted", e);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNull(e.getCause());
            if (cause instanceof SubmissionException) {
                return Build.refused(assignment, String.valueOf(cause.getMessage()));
            } else if (cause instanceof MethodTooLargeException tooLarge) {
                return Build.refused(
                        assignment, "The method " + tooLarge.getMethodName() + " is too long to be graded; split it.");
            } else if (cause instanceof InputException input) {
                throw input;
            }
            throw cause instanceof ToolException tool ? tool : new ToolException("compiling failed: " + cause, cause);
        }
    }

    private synchronized Scratch scratch() {
        if (scratch == null) {
            scratch = Scratch.create();
        }
        return scratch;
    }

    private synchronized ChildLauncher launcher() {
        if (launcher == null) {
            launcher = new ChildLauncher(scratch(), warnings);
        }
        return launcher;
    }

    private static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
