package crashlab.grading.grade;

import crashlab.grading.child.ChildLauncher;
import crashlab.grading.child.ChildRunner;
import crashlab.grading.child.Scratch;
import crashlab.grading.submission.Build;
import crashlab.grading.submission.Upload;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.run.Runner;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.text.ToolException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Grades on a student's machine, by the server's own steps, the rows that need nothing secret. */
public final class PublicGrader implements AutoCloseable {
    private static final Runner IDLE = (runs, traces) -> {};

    private final PublicCourse course;
    private final GradeOptions options;
    private final Scratch scratch = Scratch.create();

    /**
     * Some rows, and the build that they are about.
     *
     * @param remark a line to show below the rows
     * @param soundPage the trace page of a single scenario that has passed
     */
    public record Graded(Build build, List<Row> rows, Optional<String> remark, Optional<Supplier<String>> soundPage) {}

    public PublicGrader(PublicCourse course) {
        this.course = course;
        this.options = course.options();
    }

    /** The rows with these numbers; and if {@code saved}, one for each of the student's scenario files. */
    public Graded grade(Supplier<Upload> upload, Set<String> numbers, boolean saved) {
        boolean style = numbers.contains(StyleAndScenarios.STYLE.number());
        boolean coverage = numbers.contains(StyleAndScenarios.COVERAGE.number());
        // Both are scaled by how much is written, which all the public tests decide.
        Predicate<String> needed = style || coverage ? number -> true : numbers::contains;
        try (ChildRunner runner =
                new ChildRunner(ChildLauncher.withoutIsolation(scratch), options.method(), options.depth())) {
            Background.Task<Build> building = Grading.buildInBackground(upload, options, scratch.runnerJar());
            Suite suite = Suite.of(options, needed);
            Build build = Grading.await(building, options);
            StyleAndScenarios further = new StyleAndScenarios(build, options);
            if (style) {
                further.start();
            }
            runner.load(build.program());
            Result result = Grading.run(suite, build, runner, options, System.nanoTime(), replayed -> List.of());
            if (result.graderFault() != null) {
                throw new ToolException(result.graderFault());
            }
            List<Row> rows = new ArrayList<>(result.rows());
            if (style) {
                further.style(result.rows()).ifPresent(rows::add);
            }
            Optional<String> remark = Optional.empty();
            if (saved || coverage) {
                SavedScenarioRows files = new SavedScenarioRows(build, options, runner, runner);
                rows.addAll(saved ? files.rows() : List.of());
                remark = files.runsTaken();
                if (coverage) {
                    rows.add(further.coverage(result.rows(), files.admitted(), runner));
                }
            }
            rows.removeIf(row -> !row.test().number().isEmpty()
                    && !numbers.contains(row.test().number()));
            return new Graded(build, rows.stream().map(course::weighed).toList(), remark, Optional.empty());
        }
    }

    /** Runs one scenario in this JVM, so that a debugger stops in it. What the code prints goes to {@code echo}. */
    public Graded replay(Supplier<Upload> upload, String path, byte[] content, PrintStream echo) {
        Build build = build(upload);
        LocalRunner runner = new LocalRunner(options.method(), Sandbox.of(build.program()), echo);
        // Counting runs would hit each breakpoint twice.
        SavedScenarioRows files = new SavedScenarioRows(build, options, runner, IDLE);
        Row row = files.replay(path, content, true);
        return new Graded(build, List.of(row), Optional.empty(), files.soundPage());
    }

    /** What the server will not run or count, as far as that shows without running anything. */
    public List<String> objections(Supplier<Upload> upload) {
        Build build = build(upload);
        return Stream.concat(
                        build.problems().values().stream().distinct(),
                        new SavedScenarioRows(build, options, IDLE, IDLE).refusals().stream())
                .toList();
    }

    public Build build(Supplier<Upload> upload) {
        return Grading.await(Grading.buildInBackground(upload, options, scratch.runnerJar()), options);
    }

    @Override
    public void close() {
        scratch.close();
    }
}
