package crashlab.cli;

import crashlab.grading.course.CourseFile;
import crashlab.grading.course.Overrides;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Reveal;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.LogTests;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that follows a course file. */
final class CourseFlags {
    @Option(
            names = "--course",
            paramLabel = "FILE",
            description = "The course file. Default: " + CourseFile.NAME + " in this folder, if there is one.")
    private @Nullable Path file;

    @Option(
            names = "--assignment",
            paramLabel = "NAME",
            description = "The assignment. Default: the course's, or aries.")
    private @Nullable String assignment;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the random tests. Default: the course's, or 1.")
    private @Nullable Long seed;

    @Option(
            names = "--reveal",
            paramLabel = "LEVEL",
            description = "What a failed hidden test shows: ${COMPLETION-CANDIDATES}. Default: the course's, or"
                    + " scenario.")
    private @Nullable Reveal reveal;

    @Option(names = "--with", paramLabel = "NAME", split = ",", description = "Switch on these optional sections.")
    private List<String> with = new ArrayList<>();

    @Option(
            names = "--tests",
            paramLabel = "DIR",
            description = "A folder of extra hidden tests, one for each .log or .scenario file.")
    private @Nullable Path tests;

    private final Catalog catalog;

    CourseFlags(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The file that {@link #options} follows. */
    Optional<Path> courseFile() {
        return Optional.ofNullable(file)
                .or(() -> Optional.of(Path.of(CourseFile.NAME)).filter(Files::exists));
    }

    /** The flags that change a score, as they would be typed. */
    String scoringFlags() {
        return ((assignment == null ? "" : " --assignment " + assignment)
                        + (seed == null ? "" : " --seed " + seed)
                        + (with.isEmpty() ? "" : " --with " + String.join(",", with))
                        + (tests == null ? "" : " --tests " + tests))
                .strip();
    }

    /** The options, with the course file in the working folder unless one was named. */
    GradeOptions options(PrintWriter err) {
        Path course = courseFile().orElse(null);
        if (file == null && course != null) {
            err.println("crashlab: following " + course);
        }
        return read(course);
    }

    /** The same for one submission. A course file inside it is the student's, and is never followed unasked. */
    GradeOptions optionsFor(Path submission, PrintWriter err) {
        try {
            if (file == null
                    && Files.exists(Path.of(CourseFile.NAME))
                    && Files.isDirectory(submission)
                    && Path.of("").toRealPath().startsWith(submission.toRealPath())) {
                err.println("crashlab: warning: " + CourseFile.NAME
                        + " is inside the submission, and was ignored; name it with --course if it is yours");
                return read(null);
            }
        } catch (IOException e) {
            throw new InputException(submission + " cannot be read: " + e, e);
        }
        return options(err);
    }

    private GradeOptions read(@Nullable Path course) {
        return CourseFile.read(course, new Overrides(assignment, seed, reveal, with, tests), catalog, LogTests::from);
    }
}
