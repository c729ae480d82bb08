package crashlab.grading.gradebook;

import crashlab.grading.grade.Background;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.grade.Result;
import crashlab.grading.roster.HandIn;
import crashlab.grading.submission.SubmissionException;
import crashlab.grading.submission.Upload;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.FileNames;
import crashlab.replay.text.InputException;
import crashlab.replay.text.ToolException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Grades every submission that has no current mark. Each gets a child JVM of its own. */
public final class ClassRun {
    private static final int MAX_PROBLEM = 300;
    private static final Pattern DEVICE_ON_WINDOWS = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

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

    /** The statuses, in the order of the submissions. {@code progress} hears a line as each is finished. */
    public List<GradingStatus> run(List<HandIn> handIns, int jobs, Consumer<String> progress) {
        AtomicInteger done = new AtomicInteger();
        List<String> folders = folderNames(handIns);
        return Background.all(handIns.size(), jobs, index -> {
            GradingStatus status = status(handIns.get(index), folders.get(index));
            synchronized (done) {
                progress.accept("[" + done.incrementAndGet() + "/" + handIns.size() + "] " + line(status));
            }
            return status;
        });
    }

    private GradingStatus status(HandIn handIn, String folder) {
        try {
            Supplier<Upload> upload;
            String print;
            try {
                Upload read = handIn.upload().get();
                upload = () -> read;
                print = fingerprint.of(read);
            } catch (SubmissionException refused) {
                upload = () -> {
                    throw refused;
                };
                print = fingerprint.of(new Upload(new TreeMap<>(), List.of(String.valueOf(refused.getMessage()))));
            }
            return status(handIn, folder, upload, print);
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
            String why = e instanceof InputException || e instanceof ToolException
                    ? String.valueOf(e.getMessage())
                    : e.toString();
            return new GradingStatus(handIn, folder, null, Excerpt.of(why, MAX_PROBLEM), false);
        }
    }

    private GradingStatus status(HandIn handIn, String folder, Supplier<Upload> upload, String print)
            throws IOException {
        Optional<Mark> stored = output.mark(folder).filter(mark -> print.equals(mark.fingerprint()));
        if (stored.isPresent()) {
            return new GradingStatus(handIn, folder, stored.get(), "", true);
        }
        output.forget(folder);
        Result result = grader.grade(upload, options);
        if (result.graderFault() != null) {
            throw new ToolException(result.graderFault());
        }
        Mark mark = Mark.of(result, print);
        output.store(folder, handIn.label(), result, mark);
        return new GradingStatus(handIn, folder, mark, "", false);
    }

    private static String line(GradingStatus status) {
        Mark mark = status.mark();
        String remark = status.earlier() ? "graded earlier" : status.remark();
        return (Excerpt.of(status.handIn().label(), 80) + ": "
                        + (mark == null
                                ? remark
                                : Result.points(mark.score()) + (remark.isEmpty() ? "" : " (" + remark + ")")))
                .replace('\n', ' ');
    }

    /** Names that differ even where case does not count. One that is shared gets a checksum of its key. */
    private static List<String> folderNames(List<HandIn> handIns) {
        List<String> plain =
                handIns.stream().map(handIn -> FileNames.safe(handIn.label())).toList();
        Map<String, Long> uses = plain.stream()
                .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT), Collectors.counting()));
        Set<String> taken = new HashSet<>(uses.keySet());
        List<String> names = new ArrayList<>();
        for (int index = 0; index < plain.size(); index++) {
            String name = plain.get(index);
            if (uses.getOrDefault(name.toLowerCase(Locale.ROOT), 0L) > 1
                    || DEVICE_ON_WINDOWS.matcher(name).matches()) {
                name = name.replace('.', '-') + "-"
                        + Integer.toHexString(handIns.get(index).key().hashCode());
                while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                    name += "_";
                }
            }
            names.add(name);
        }
        return names;
    }
}
