package crashlab.cli;

import crashlab.download.Download;
import crashlab.gradebook.Adjustments;
import crashlab.gradebook.Gradebook;
import crashlab.gradebook.GradingStatus;
import crashlab.gradebook.ReturnedFile;
import crashlab.grading.course.CourseFile;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.publish.Terminal;
import crashlab.grading.submission.Build;
import crashlab.grading.wholeclass.ClassRun;
import crashlab.grading.wholeclass.ClassSummary;
import crashlab.grading.wholeclass.OutputFolder;
import crashlab.grading.wholeclass.RunSettings;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.text.InputException;
import crashlab.roster.PlatformGradebook;
import crashlab.roster.Roster;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    @Parameters(
            paramLabel = "PATH",
            description = "A folder with a folder or archive for each student; or a download from Gradescope,"
                    + " Canvas, Moodle, Blackboard, Brightspace, Autolab or ILIAS.")
    private Path path = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write to.")
    private Path out = Path.of("");

    @Option(names = "--jobs", paramLabel = "N", description = "How many to grade at once. Default: one for each core.")
    private int jobs = Math.min(MAX_JOBS, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "The platform's gradebook export, which is filled in, or any list of the students."
                    + " Later runs remember it.")
    private @Nullable Path roster;

    @Option(
            names = "--roster-column",
            paramLabel = "HEADING",
            description = "The heading of the roster's ids. Default: id, email, name or the like.")
    private String rosterColumn = "";

    @Option(
            names = "--adjustments",
            paramLabel = "FILE",
            description = "Extensions and overrides, with reasons. Default: the last run's, or adjustments.csv in DIR.")
    private @Nullable Path adjustments;

    @Option(
            names = "--column",
            paramLabel = "TITLE",
            description = "The assignment's title on the platform. Default: the roster's only one.")
    private String column = "";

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
        GradeOptions options = course.options(stderr());
        Build.requireJdk();
        if (!Files.exists(path)) {
            throw new InputException(path + " does not exist; name a folder of submissions, or a bulk download");
        }
        try (OutputFolder output = new OutputFolder(out)) {
            RunSettings settings = output.settings(new RunSettings(
                    RunSettings.of(course.courseFile().orElse(null)),
                    course.scoringFlags(),
                    RunSettings.of(roster),
                    rosterColumn,
                    RunSettings.of(adjustments),
                    column));
            if (settings.roster().isEmpty() && !rosterColumn.isEmpty()) {
                throw new InputException("--roster-column needs --roster");
            } else if (roster == null && !settings.roster().isEmpty()) {
                stderr().println("crashlab: following the roster " + settings.roster() + ", as the last run did");
            }
            Optional<Roster> students =
                    settings.rosterFile().map(file -> Roster.read(file, orNull(settings.rosterColumn())));
            try (Download download = new Download(
                    path,
                    out,
                    options.catalog().names(),
                    students.map(Roster::members).orElse(List.of()))) {
                stderr().println("crashlab: reading " + path + " as " + download.layout());
                return grade(download, students, options, settings, output);
            }
        }
    }

    private int grade(
            Download download,
            Optional<Roster> students,
            GradeOptions options,
            RunSettings settings,
            OutputFolder output) {
        ClassSummary summary = new ClassSummary(output, options);
        summary.requireTheLastRunsPoints(settings);
        Gradebook gradebook = new Gradebook(
                download,
                students.map(Roster::members).orElse(List.of()),
                new Adjustments(output.adjustments(settings)),
                course.courseFile().flatMap(CourseFile::latePolicy));
        Optional<ReturnedFile> returned = students.flatMap(PlatformGradebook::of)
                .map(file -> new ReturnedFile(file, orNull(settings.column()), summary.max()));
        List<String> doubts = new ArrayList<>(gradebook.doubts());
        students.flatMap(known -> known.sheet().guess()).ifPresent(doubts::add);
        returned.ifPresent(file -> doubts.addAll(file.doubts()));
        output.unreadAdjustments(settings).ifPresent(doubts::add);
        if (adjustments == null && !settings.adjustments().isEmpty()) {
            stderr().println("crashlab: following the adjustments " + settings.adjustments() + ", as the last run did");
        }
        doubts.forEach(this::warn);
        output.remember(settings);
        List<GradingStatus> statuses;
        try (Grader grader = new Grader(this::warn)) {
            ProgressBar bar = new ProgressBar(
                    stderr(), Terminal.isAttached(), download.handIns().size(), System::nanoTime);
            statuses = new ClassRun(grader, options, output)
                    .run(download.handIns(), gradebook, jobs, status -> bar.advance(status.line(), status.earlier()));
        }
        summary.write(gradebook, statuses, returned, settings, doubts).forEach(this::warn);
        return report(statuses, summary);
    }

    private int report(List<GradingStatus> statuses, ClassSummary summary) {
        long failed = statuses.stream().filter(each -> each.mark() == null).count();
        long earlier = statuses.stream().filter(GradingStatus::earlier).count();
        PrintWriter text = stdout();
        text.println("Graded " + (statuses.size() - failed) + " of " + statuses.size() + " submissions"
                + (earlier == 0 ? "." : ", " + earlier + " of them in an earlier run."));
        summary.written().forEach(file -> text.println("  " + file));
        summary.changedScores()
                .ifPresent(
                        count -> text.println("Students whose score has changed since the last run: " + count + "."));
        if (summary.doubts() > 0) {
            text.println("Before you hand the grades back, read 'To look into' in the class report. Its items: "
                    + summary.doubts() + ".");
        }
        if (failed > 0) {
            text.println("The others have no grade, and the class report says why. The same command tries them again.");
        }
        return failed == 0 ? 0 : Main.FAILED;
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
