package crashlab.grading.wholeclass;

import crashlab.download.HandIn;
import crashlab.gradebook.Gradebook;
import crashlab.gradebook.GradingStatus;
import crashlab.gradebook.Mark;
import crashlab.grading.grade.Background;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import crashlab.grading.submission.SubmissionException;
import crashlab.grading.submission.Upload;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.replay.text.ToolException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Grades every submission that has no current mark. Each gets a child JVM of its own. */
public final class ClassRun {
    private static final int MAX_PROBLEM = 300;

    private final Grader grader;
    private final GradeOptions options;
    private final OutputFolder output;
    private final Fingerprint fingerprint;

    public ClassRun(Grader grader, GradeOptions options, OutputFolder output) {
        this.grader = grader;
        this.options = options;
        this.output = output;
        this.fingerprint = new Fingerprint(options);
    }

    /** The statuses, in the order of the submissions. {@code finished} hears of each, one at a time. */
    public List<GradingStatus> run(
            List<HandIn> handIns, Gradebook gradebook, int jobs, Consumer<GradingStatus> finished) {
        List<String> folders = FolderNames.of(handIns);
        Set<String> counting = gradebook.keysThatCount();
        output.keepOnly(folders);
        output.storeBaseCode(GradedFiles.baseCode(options));
        return Background.all(handIns.size(), jobs, index -> {
            HandIn handIn = handIns.get(index);
            GradingStatus status = status(handIn, folders.get(index), counting.contains(handIn.key()));
            synchronized (this) {
                finished.accept(status);
            }
            return status;
        });
    }

    private GradingStatus status(HandIn handIn, String folder, boolean counts) {
        try {
            Supplier<Upload> upload;
            GradedFiles files;
            try {
                Upload read = Upload.read(handIn.uploads().get());
                upload = () -> read;
                files = GradedFiles.of(read, options);
            } catch (SubmissionException refused) {
                upload = () -> {
                    throw refused;
                };
                files = new GradedFiles(
                        Upload.of(new TreeMap<>()), List.of(), List.of(String.valueOf(refused.getMessage())));
            }
            // One that was replaced would only match its own student's later work.
            output.storeSources(folder, counts ? files.sources() : Map.of());
            String print = fingerprint.of(files);
            Optional<Mark> stored = output.mark(folder).filter(mark -> print.equals(mark.fingerprint()));
            Mark mark = stored.isPresent() ? stored.get() : grade(handIn, folder, upload, print);
            return new GradingStatus(
                    handIn,
                    folder,
                    mark,
                    "",
                    stored.isPresent(),
                    handIn.times().stream()
                            .skip(files.lastUploadNeeded(options))
                            .findFirst());
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
            String why = e instanceof InputException || e instanceof ToolException
                    ? String.valueOf(e.getMessage())
                    : e.toString();
            return new GradingStatus(handIn, folder, null, Excerpt.of(why, MAX_PROBLEM), false, Optional.empty());
        }
    }

    /** A fault of the grader is thrown, and so never stored. */
    private Mark grade(HandIn handIn, String folder, Supplier<Upload> upload, String print) throws IOException {
        output.forget(folder);
        Result result = grader.grade(upload, options, line -> {});
        if (result.graderFault() != null) {
            throw new ToolException(result.graderFault());
        }
        Mark mark = markOf(result, print);
        output.store(folder, handIn.label(), result, mark);
        return mark;
    }

    private static Mark markOf(Result result, String fingerprint) {
        Map<String, Double> sections = new LinkedHashMap<>();
        result.rows().forEach(row -> sections.merge(row.section(), row.score(), Double::sum));
        List<String> rules = result.rows().stream()
                .filter(row -> !row.repeat())
                .map(Row::failure)
                .filter(Objects::nonNull)
                .map(failure -> failure.finding().rule().name())
                .distinct()
                .toList();
        return new Mark(Mark.FORMAT, fingerprint, sections, rules, result.testable(), result.concerns());
    }
}
