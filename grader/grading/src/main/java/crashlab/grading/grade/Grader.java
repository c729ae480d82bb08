package crashlab.grading.grade;

import crashlab.grading.child.ChildLauncher;
import crashlab.grading.child.ChildRunner;
import crashlab.grading.child.Scratch;
import crashlab.grading.submission.Build;
import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.junit.Thoroughness;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.text.ToolException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Grades submissions. One instance serves any number of them, from any number of threads. */
public final class Grader implements AutoCloseable {

    private final Consumer<String> warnings;
    private final Map<String, Background.Task<?>> preparations = new ConcurrentHashMap<>();
    private @Nullable Scratch scratch;
    private @Nullable ChildLauncher launcher;

    /** {@code warnings} hears what staff should know about the machine. */
    public Grader(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /**
     * Compiles and grades in a child JVM. Whatever the submission does, the result has the usual rows. If it takes
     * long, {@code progress} hears every few seconds how far it has come.
     */
    public Result grade(Supplier<Upload> upload, GradeOptions options, Consumer<String> progress) {
        return twiceIfItFails(upload, options, progress, suite -> {});
    }

    /** The same, but at the deadline it gives the rows that are done. That is no grade. */
    public Result gradeWithin(
            Duration deadline, Supplier<Upload> upload, GradeOptions options, Consumer<String> progress) {
        AtomicReference<Suite> running = new AtomicReference<>();
        Background.Task<Result> grading =
                Background.start("grading", () -> twiceIfItFails(upload, options, progress, running::set));
        return grading.after(deadline).orElseGet(() -> {
            List<Outcome> done = Optional.ofNullable(running.get())
                    .map(suite -> suite.listener().finished())
                    .orElse(List.of());
            grading.result().cancel(true);
            return noGrade(
                    options,
                    Feedback.rows(done, options.reveal()),
                    deadline,
                    "it was stopped after " + deadline.toSeconds() + " s, just before the platform's time limit, with "
                            + done.size() + " tests done");
        });
    }

    private Result twiceIfItFails(
            Supplier<Upload> upload, GradeOptions options, Consumer<String> progress, Consumer<Suite> started) {
        Result first = attempt(upload, options, progress, started);
        return first.graderFault() == null || Thread.currentThread().isInterrupted()
                ? first
                : attempt(upload, options, progress, started);
    }

    private Result attempt(
            Supplier<Upload> upload, GradeOptions options, Consumer<String> progress, Consumer<Suite> started) {
        long start = System.nanoTime();
        try (ChildRunner runner = new ChildRunner(launcher(), options.method(), options.depth())) {
            Background.Task<Build> building =
                    Grading.buildInBackground(upload, options, scratch().runnerJar());
            Suite suite = Suite.of(options);
            started.accept(suite);
            Build build = Grading.await(building, options);
            prepareInBackground(options);
            StyleAndScenarios styleAndScenarios = new StyleAndScenarios(build, options);
            PlantedBugRow plantedBugs = new PlantedBugRow(build, options);
            runner.load(build.program());
            suite.listener().atHalfTime(() -> {
                styleAndScenarios.start();
                plantedBugs.start();
            });
            return Grading.run(
                    suite,
                    build,
                    new ReportingRunner(runner, suite.listener()::position, progress, System::nanoTime),
                    options,
                    start,
                    replayed -> {
                        List<Row> rows = new ArrayList<>();
                        styleAndScenarios.style(replayed).ifPresent(rows::add);
                        plantedBugs.await().ifPresent(done -> {
                            rows.add(styleAndScenarios.coverage(replayed, done.scenarios(), runner));
                            rows.add(PlantedBugRow.of(done));
                        });
                        return rows;
                    });
        } catch (ToolException e) {
            return noGrade(options, List.of(), Grading.since(start), String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return noGrade(options, List.of(), Grading.since(start), "it ran out of memory");
        }
    }

    private static Result noGrade(GradeOptions options, List<Row> done, Duration time, String why) {
        List<Row> rows = Rubric.tests(options).stream()
                .map(test -> done.stream()
                        .filter(row -> row.test().title().equals(test.title()))
                        .findFirst()
                        .map(row -> row.worth(test.maxScore()))
                        .orElse(new Row(test, 0, "The test did not run.")))
                .toList();
        return new Result(options, rows, List.of(), List.of(), 0, time, Map.of(), false, why);
    }

    /** Compiles and inspects, without running anything. */
    public Build build(Upload upload, GradeOptions options) {
        return Grading.await(
                Grading.buildInBackground(() -> upload, options, scratch().runnerJar()), options);
    }

    /** Runs the replay tests on the staff's own code in this JVM: the same budgets and checks, but no isolation. */
    public static Result gradeTrusted(Build build, GradeOptions options) {
        return Grading.run(
                Suite.of(options),
                build,
                new LocalRunner(options.method(), Sandbox.of(build.program())),
                options,
                System.nanoTime(),
                replayed -> List.of());
    }

    @Override
    public synchronized void close() {
        if (scratch != null) {
            scratch.close();
        }
    }

    /** Uses a core that the first sections leave idle. A deeper search has too many states to keep. */
    private void prepareInBackground(GradeOptions options) {
        Assignment assignment = options.assignment();
        if (Runtime.getRuntime().availableProcessors() > 1
                && options.thoroughness().equals(Thoroughness.DEFAULT)
                && !options.scheme().drops(assignment.parts().get(0).name())
                && assignment.method().restartParts().stream().anyMatch(options.gradedParts()::contains)) {
            preparations.computeIfAbsent(
                    assignment.name(),
                    name -> Background.start("preparation", Executors.callable(assignment.preparation())));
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
}
