package crashlab.cli;

import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.gradebook.ClassRun;
import crashlab.grading.gradebook.GradingStatus;
import crashlab.grading.gradebook.OutputFolder;
import crashlab.grading.roster.Download;
import crashlab.grading.submission.Build;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code crashlab grade-all}. */
@Command(
        name = "grade-all",
        description = "Grades a class, and writes each student's report, a gradebook and a class report."
                + " Run it again to go on after a kill, or to grade what has changed.",
        footer = "%nExample:%n  crashlab grade-all submissions.zip --out graded")
final class GradeAllCommand extends Subcommand {
    private static final int MAX_JOBS = 256;
    private static final int MAX_NAMES_SHOWN = 1_000;

    @Parameters(
            paramLabel = "PATH",
            description = "A folder with a folder or zip for each student; or a"
                    + " download from Gradescope, Canvas or Moodle.")
    private Path path = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write to.")
    private Path out = Path.of("");

    @Option(names = "--jobs", paramLabel = "N", description = "How many to grade at once. Default: one for each core.")
    private int jobs = Math.min(MAX_JOBS, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--column",
            paramLabel = "TITLE",
            description = "The assignment's exact title in Canvas. Default: Crashlab and the assignment's name.")
    private @Nullable String column;

    @Mixin
    private final CourseFlags course;

    GradeAllCommand(Catalog catalog) {
        super(catalog);
        course = new CourseFlags(catalog);
    }

    @Override
    public Integer call() {
        if (jobs < 1 || jobs > MAX_JOBS) {
            throw new InputException("--jobs must be from 1 to " + MAX_JOBS);
        }
        PrintWriter err = stderr();
        GradeOptions options = course.options(err);
        Build.requireJdk();
        try (Download download = new Download(path, out, options.catalog().names());
                OutputFolder output = new OutputFolder(out);
                Grader grader = new Grader(this::warn)) {
            err.println("crashlab: reading " + path + " as " + download.layout());
            if (!download.passedOver().isEmpty()) {
                warn("not taken for submissions: "
                        + Excerpt.of(String.join(", ", download.passedOver()), MAX_NAMES_SHOWN));
            }
            List<GradingStatus> statuses = new ClassRun(grader, options, output).run(download.handIns(), jobs, line -> {
                err.println(line);
                err.flush();
            });
            output.summarise(
                    statuses,
                    options,
                    Objects.requireNonNullElse(
                            column, "Crashlab " + options.assignment().name()));
            return report(statuses);
        }
    }

    private int report(List<GradingStatus> statuses) {
        long failed = statuses.stream().filter(each -> each.mark() == null).count();
        long earlier = statuses.stream().filter(GradingStatus::earlier).count();
        PrintWriter text = stdout();
        text.println("Graded " + (statuses.size() - failed) + " of " + statuses.size() + " submissions"
                + (earlier == 0 ? "." : ", " + earlier + " of them in an earlier run."));
        Stream.of(OutputFolder.CLASS_REPORT, OutputFolder.GRADEBOOK, OutputFolder.CANVAS)
                .forEach(name -> text.println("  " + out.resolve(name)));
        if (failed > 0) {
            text.println("The others have no grade, and the class report says why. The same command tries them again.");
        }
        return failed == 0 ? 0 : Main.FAILED;
    }
}
