package crashlab.cli;

import static java.util.stream.Collectors.joining;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.grade.Result;
import crashlab.grading.publish.ResultFormat;
import crashlab.grading.publish.TerminalReport;
import crashlab.grading.publish.TracePages;
import crashlab.grading.submission.SolvedParts;
import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code crashlab grade}. */
@Command(
        name = "grade",
        description = "Grades one submission and prints a report.",
        footer = "%nExample:%n  crashlab grade alice.zip --results results.json")
final class GradeCommand extends Subcommand {

    @Parameters(paramLabel = "PATH", description = "A folder or zip; or 'solution' or 'skeleton' for the kit's own.")
    private Path path = Path.of("");

    @Option(names = "--results", paramLabel = "FILE", description = "Also write the result here, for a platform.")
    private @Nullable Path results;

    @Option(
            names = "--format",
            paramLabel = "PLATFORM",
            description = "The form of that file: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private ResultFormat format = ResultFormat.GRADESCOPE;

    @Option(
            names = "--traces",
            paramLabel = "DIR",
            description = "Write a page here for each failure, to step through in a browser.")
    private @Nullable Path traces;

    @Option(
            names = "--deadline",
            paramLabel = "SECONDS",
            description = "Stop after this long, and report the tests that are done. That is no grade.")
    private @Nullable Integer deadline;

    @Mixin
    private final CourseFlags course;

    GradeCommand(Catalog catalog) {
        super(catalog);
        course = new CourseFlags(catalog);
    }

    @Override
    public Integer call() {
        try {
            return grade();
        } catch (InputException e) {
            // A package has put this file there, and its reader sees no standard error.
            if (results != null && isUnfinished(results)) {
                AtomicFile.write(
                        results,
                        format.noGrade(
                                "The autograder is set up wrongly, so tell the course staff: " + e.getMessage() + "."));
            }
            throw e;
        }
    }

    private boolean isUnfinished(Path file) {
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) == format.unfinished().length
                    && Arrays.equals(Files.readAllBytes(file), format.unfinished());
        } catch (IOException e) {
            return false;
        }
    }

    private int grade() {
        if (deadline != null && deadline < 1) {
            throw new InputException("--deadline must be at least 1 second");
        }
        PrintWriter err = stderr();
        if (results == null && spec.commandLine().getParseResult().hasMatchedOption("--format")) {
            throw new InputException("--format is the form of the results file; name that file with --results");
        }
        GradeOptions options = course.optionsFor(path, err);
        Supplier<Upload> upload = upload(options);
        // A pipe would get both versions, one after the other.
        if (results != null
                && (Files.notExists(results) || Files.isRegularFile(results) || Files.isDirectory(results))) {
            AtomicFile.write(results, format.unfinished());
        }
        if (traces != null) {
            TracePages.clear(traces);
        }
        Result result;
        try (Grader grader = new Grader(this::warn)) {
            Consumer<String> progress = line -> {
                err.println("crashlab: " + line);
                err.flush();
            };
            result = deadline == null
                    ? grader.grade(upload, options, progress)
                    : grader.gradeWithin(Duration.ofSeconds(deadline), upload, options, progress);
        }
        if (results != null) {
            AtomicFile.write(results, format.of(result));
        }
        if (result.graderFault() != null) {
            err.println("crashlab: " + TerminalReport.fault(result));
            return Main.FAILED;
        }
        if (traces != null) {
            List<Path> pages = TracePages.write(result, traces);
            err.println(
                    pages.isEmpty()
                            ? "crashlab: no failure has a trace to show"
                            : "crashlab: wrote "
                                    + pages.stream().map(Path::toString).collect(joining(", ")));
        }
        stdout().print(TerminalReport.of(result));
        return 0;
    }

    private Supplier<Upload> upload(GradeOptions options) {
        if (Files.exists(path)) {
            return () -> Upload.read(path);
        }
        if (List.of("solution", "skeleton").contains(path.toString())) {
            return () -> {
                SortedMap<String, byte[]> files = new TreeMap<>(BundledFiles.filesUnder(
                        path + "/" + options.assignment().name() + "/"));
                options.solvedParts()
                        .forEach(part -> files.remove(path + "/" + SolvedParts.path(options.assignment(), part)));
                return Upload.of(files);
            };
        }
        throw new InputException(path + " does not exist; name a folder or a zip, or 'solution' or 'skeleton'");
    }
}
