package crashlab.grading.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Rubric;
import crashlab.grading.publish.GradescopeJson;
import crashlab.grading.publish.TerminalReport;
import crashlab.grading.publish.TracePages;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that a class is graded into. A mark is stored last, so a submission that has one is wholly done. */
public final class OutputFolder implements AutoCloseable {
    public static final String GRADEBOOK = "gradebook.csv";
    public static final String CANVAS = "canvas.csv";
    public static final String CLASS_REPORT = "class.html";
    static final String REPORTS = "reports";
    static final String REPORT = "report.txt";

    private static final String STATE = ".crashlab";
    private static final String RESULTS = "results.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path root;
    private final FileChannel lock;

    /** Creates it, or takes up an earlier run's. Another's files, or a run that is under way, are refused. */
    public OutputFolder(Path root) {
        this.root = root;
        if (!Files.isDirectory(root.resolve(STATE))) {
            Stream.of(GRADEBOOK, CANVAS, CLASS_REPORT, REPORTS)
                    .map(root::resolve)
                    .filter(Files::exists)
                    .findFirst()
                    .ifPresent(file -> {
                        throw new InputException(
                                file + " exists, and grade-all did not write it; name another folder with --out");
                    });
        }
        try {
            lock = FileChannel.open(
                    Files.createDirectories(root.resolve(STATE)).resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            if (!takes(lock)) {
                lock.close();
                throw new InputException("another grade-all is writing to " + root);
            }
        } catch (IOException e) {
            throw new InputException(root + " cannot be written: " + e, e);
        }
    }

    /** The mark that an earlier run stored, if its report is still there. */
    Optional<Mark> mark(String folder) {
        try {
            return Optional.ofNullable(JSON.readValue(Files.readAllBytes(markFile(folder)), Mark.class))
                    .filter(mark -> mark.format() == Mark.FORMAT
                            && Files.exists(reports(folder).resolve(REPORT)));
        } catch (IOException noneOrDamaged) {
            return Optional.empty();
        }
    }

    /** Removes what an earlier run wrote about a submission. */
    void forget(String folder) throws IOException {
        Files.deleteIfExists(markFile(folder));
        Files.deleteIfExists(reports(folder).resolve(REPORT));
        Files.deleteIfExists(reports(folder).resolve(RESULTS));
        TracePages.clear(reports(folder));
    }

    void store(String folder, String label, Result result, Mark mark) throws IOException {
        AtomicFile.write(
                reports(folder).resolve(REPORT),
                (Excerpt.of(label, 500) + "\n\n" + TerminalReport.of(result)).getBytes(UTF_8));
        AtomicFile.write(reports(folder).resolve(RESULTS), GradescopeJson.of(result));
        TracePages.write(result, reports(folder));
        AtomicFile.write(markFile(folder), JSON.writeValueAsBytes(mark));
    }

    /** Writes the files about the whole class. {@code column} is the assignment's title in Canvas. */
    public void summarise(List<GradingStatus> statuses, GradeOptions options, String column) {
        Map<String, Double> sections = Rubric.sections(options);
        AtomicFile.write(root.resolve(GRADEBOOK), Gradebooks.plain(statuses, sections));
        AtomicFile.write(root.resolve(CANVAS), Gradebooks.canvas(statuses, sections, column));
        AtomicFile.write(
                root.resolve(CLASS_REPORT),
                ClassReport.of(statuses, sections, options.assignment()).getBytes(UTF_8));
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path reports(String folder) {
        return root.resolve(REPORTS).resolve(folder);
    }

    private Path markFile(String folder) {
        return root.resolve(STATE).resolve(folder + ".json");
    }

    private static boolean takes(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisJvm) {
            return false;
        }
    }
}
