package crashlab.grading.wholeclass;

import static crashlab.gradebook.GradingStatus.REPORT;
import static crashlab.gradebook.GradingStatus.REPORTS;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.gradebook.Adjustments;
import crashlab.gradebook.Mark;
import crashlab.gradebook.ReturnedFile;
import crashlab.grading.grade.Result;
import crashlab.grading.publish.GradescopeJson;
import crashlab.grading.publish.TerminalReport;
import crashlab.grading.publish.TracePages;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.FileNames;
import crashlab.replay.text.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;

/** The folder that a class is graded into. A mark is stored last, so a submission that has one is wholly done. */
public final class OutputFolder implements AutoCloseable {
    static final String GRADEBOOK = "gradebook.csv";
    static final String CANVAS = "canvas.csv";
    static final String CLASS_REPORT = "class.html";
    static final String CHANGES = "changes.csv";

    private static final String ADJUSTMENTS = "adjustments.csv";
    private static final String SOURCES = "sources";
    private static final String BASE_CODE = "base-code";
    private static final String STATE = ".crashlab";
    private static final String SETTINGS = "settings";
    private static final String RESULTS = "results.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path root;
    private final FileChannel lock;

    /** Creates it, or takes up an earlier run's. Another's files, or a run that is under way, are refused. */
    public OutputFolder(Path root) {
        this.root = root;
        // A folder from the first releases has a state, but no settings and none of the newer files.
        Stream.concat(
                        Stream.of(GRADEBOOK, CANVAS, CLASS_REPORT, REPORTS)
                                .filter(name -> !Files.isDirectory(root.resolve(STATE))),
                        Stream.of(CHANGES, SOURCES, BASE_CODE).filter(name -> !hasSettings()))
                .map(root::resolve)
                .filter(Files::exists)
                .findFirst()
                .ifPresent(file -> {
                    throw new InputException(
                            file + " exists, and grade-all did not write it; name another folder with --out");
                });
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

    /**
     * This run's settings, completed by the last one's. Throws {@link InputException} if they would drop its course.
     */
    public RunSettings settings(RunSettings requested) {
        Path file = root.resolve(STATE).resolve(SETTINGS);
        try {
            return requested.after(
                    hasSettings()
                            ? JSON.readValue(Files.readAllBytes(file), RunSettings.class)
                                    .withPaths(path -> absolute().resolve(path).normalize())
                            : RunSettings.NONE,
                    root);
        } catch (IOException e) {
            throw new InputException(
                    file + " is damaged; delete it, and give all the options of the last run again", e);
        }
    }

    /** Its paths are stored from here, so a copy of the course's folder reads its own files. */
    public void remember(RunSettings settings) {
        Path here = absolute();
        RunSettings relative = settings.withPaths(
                path -> Objects.equals(path.getRoot(), here.getRoot()) ? here.relativize(path) : path);
        AtomicFile.write(
                root.resolve(STATE).resolve(SETTINGS),
                JSON.valueToTree(relative).toString().getBytes(UTF_8));
    }

    /** The file that the settings name, or else the folder's own, which is started if it is not there. */
    public Path adjustments(RunSettings settings) {
        Path own = root.resolve(ADJUSTMENTS);
        if (settings.adjustments().isEmpty() && !Files.exists(own)) {
            Adjustments.start(own);
        }
        return settings.adjustments().isEmpty() ? own : Path.of(settings.adjustments());
    }

    /** What to say if the folder's own adjustments have rows, but another file is read. */
    public Optional<String> unreadAdjustments(RunSettings settings) {
        Path own = absolute().resolve(ADJUSTMENTS);
        return Optional.of(own + " has rows, but " + settings.adjustments()
                        + " is read in its place; --adjustments chooses")
                .filter(unused -> !settings.adjustments().isEmpty()
                        && !own.toString().equals(settings.adjustments())
                        && Files.exists(own)
                        && !new Adjustments(own).isEmpty());
    }

    private Path absolute() {
        return root.toAbsolutePath().normalize();
    }

    boolean hasSettings() {
        return Files.exists(root.resolve(STATE).resolve(SETTINGS));
    }

    Path file(String name) {
        return root.resolve(name);
    }

    /** Moves the reports of all other submissions out of sight, with whatever staff have put beside them. */
    void keepOnly(List<String> folders) {
        Set<String> kept = Set.copyOf(folders);
        try {
            delete(root.resolve(SOURCES));
            for (Path report : list(root.resolve(REPORTS))) {
                String name = FileNames.of(report);
                if (Files.isDirectory(report) && !kept.contains(name)) {
                    Path removed = Files.createDirectories(root.resolve(STATE).resolve("removed"));
                    Files.move(report, Files.createTempDirectory(removed, "").resolve(report.getFileName()));
                }
            }
        } catch (IOException e) {
            throw new InputException(root + " cannot be written: " + e, e);
        }
    }

    void storeSources(String folder, Map<String, byte[]> files) {
        files.forEach((name, content) ->
                AtomicFile.write(root.resolve(SOURCES).resolve(folder).resolve(name), content));
    }

    void storeBaseCode(Map<String, byte[]> files) {
        try {
            delete(root.resolve(BASE_CODE));
        } catch (IOException e) {
            throw new InputException(root + " cannot be written: " + e, e);
        }
        files.forEach(
                (name, content) -> AtomicFile.write(root.resolve(BASE_CODE).resolve(name), content));
    }

    /** One that is left from an earlier run would have old grades. */
    void removeReturnedFiles(Optional<Path> except) {
        try {
            for (Path file : list(root)) {
                if (FileNames.of(file).matches(ReturnedFile.PREFIX + "[a-z]+\\.(csv|xls)")
                        && !(except.isPresent() && Files.isSameFile(file, except.get()))) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new InputException(root + " cannot be written: " + e, e);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(folder)) {
            return all.toList();
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
    }

    @Override
    public void close() {
        Uncheck.run(lock::close);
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
