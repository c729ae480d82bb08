package crashlab.cli;

import crashlab.grading.course.CourseFile;
import crashlab.grading.grade.Textbook;
import crashlab.replay.assignment.Catalog;
import crashlab.writtenlogs.restart.Conventions;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options, shared by {@code explain} and {@code generate}, for the points on which courses differ. */
final class ConventionOptions {
    private enum Choice {
        YES,
        NO
    }

    @Option(
            names = "--loser-abort",
            paramLabel = "yes|no",
            description = "Whether a transaction that was running gets an ABORT record. Default: the course's, or yes.")
    private @Nullable Choice loserAbort;

    @Option(
            names = "--winner-end",
            paramLabel = "WHEN",
            description = "When a committed transaction gets its missing END:"
                    + " ${COMPLETION-CANDIDATES}. Default: the course's, or before-redo.")
    private Conventions.@Nullable WinnerEnd winnerEnd;

    @Option(
            names = "--lsn-step",
            paramLabel = "N",
            description = "The distance between the LSNs of new records. Default: ${DEFAULT-VALUE}.")
    private int lsnStep = Conventions.DEFAULT.lsnStep();

    @Option(
            names = "--course",
            paramLabel = "FILE",
            description = "The course file, for its loser-abort and winner-end. Default: " + CourseFile.NAME
                    + " in this folder, if there is one.")
    private @Nullable Path file;

    Conventions conventions(Catalog catalog, PrintWriter err) {
        Path course = file == null ? Path.of(CourseFile.NAME) : file;
        Textbook textbook =
                file != null || Files.exists(course) ? CourseFile.textbook(course, catalog) : Textbook.DEFAULT;
        if (file == null && !textbook.replaced().isEmpty()) {
            err.println("crashlab: following " + course);
        }
        return new Conventions(
                loserAbort == null ? textbook.loserAbort() : loserAbort == Choice.YES,
                Objects.requireNonNullElse(
                        winnerEnd,
                        textbook.winnerEndAfterRedo()
                                ? Conventions.WinnerEnd.AFTER_REDO
                                : Conventions.DEFAULT.winnerEnd()),
                lsnStep);
    }
}
