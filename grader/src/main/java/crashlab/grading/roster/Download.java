package crashlab.grading.roster;

import crashlab.grading.submission.Upload;
import crashlab.replay.text.FileNames;
import crashlab.replay.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class's submissions, in a folder or a zip. The layout is told from the names in it. */
public final class Download implements AutoCloseable {
    private static final int MAX_ENTRIES = 100_000;
    private static final int MAX_WRAPPERS = 3;
    private static final Pattern HAND_IN_FILE = Pattern.compile("(?is)(.+)\\.(zip|java|tar|gz|tgz|rar|7z)");

    private final @Nullable FileSystem zip;
    private final Path ownOutput;
    private final List<String> assignmentNames;
    private final List<String> passedOver = new ArrayList<>();
    private final List<HandIn> handIns;
    private String layout = "a folder of submissions";

    /** {@code ownOutput} is never taken for a submission, should it lie among them. */
    public Download(Path path, Path ownOutput, List<String> assignmentNames) {
        if (!Files.exists(path)) {
            throw new InputException(path + " does not exist; name a folder of submissions, or a bulk download");
        }
        this.ownOutput = ownOutput;
        this.assignmentNames = assignmentNames;
        zip = Files.isDirectory(path) ? null : openZip(path);
        try {
            handIns = read(zip == null ? path : zip.getPath("/"), MAX_WRAPPERS);
        } catch (IOException e) {
            throw new InputException(path + " cannot be read: " + e, e);
        }
        if (handIns.isEmpty()) {
            throw new InputException(path + " holds no submission; each must be a folder or a zip");
        }
    }

    /** In the order of their keys. */
    public List<HandIn> handIns() {
        return handIns.stream().sorted(Comparator.comparing(HandIn::key)).toList();
    }

    /** What it was taken for, such as "a Canvas download". */
    public String layout() {
        return layout;
    }

    /** The names of the files that are no one's submission. */
    public List<String> passedOver() {
        return passedOver;
    }

    @Override
    public void close() {
        try {
            if (zip != null) {
                zip.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<HandIn> read(Path folder, int wrappersLeft) throws IOException {
        SortedMap<String, Path> entries = list(folder);
        Path metadata = entries.remove(GradescopeExport.METADATA);
        if (metadata != null) {
            layout = "a Gradescope export";
            return GradescopeExport.read(metadata, entries, passedOver);
        }
        for (NamedFiles platform : NamedFiles.values()) {
            if (platform.explainsMostOf(entries)) {
                layout = "a " + platform.title() + " download";
                return platform.read(entries, passedOver);
            }
        }
        List<Path> paths = List.copyOf(entries.values());
        if (paths.size() == 1 && wrappersLeft > 0 && isWrapper(paths.get(0))) {
            return read(paths.get(0), wrappersLeft - 1);
        }
        if (entries.containsKey("pom.xml")
                || entries.keySet().stream().anyMatch(name -> name.endsWith(".java") || name.equals("src"))) {
            throw new InputException("this looks like one submission, not a class; use"
                    + " 'crashlab grade', or give each student a folder");
        }
        List<HandIn> found = new ArrayList<>();
        entries.forEach((name, entry) -> {
            Matcher file = HAND_IN_FILE.matcher(name);
            if (Files.isDirectory(entry) || file.matches()) {
                String student = Files.isDirectory(entry) ? name : file.group(1);
                found.add(new HandIn(name, List.of(Student.named(student)), false, () -> Upload.read(entry)));
            } else {
                passedOver.add(name);
            }
        });
        return found;
    }

    /** A lone folder is the class, as when a folder was zipped, unless it looks like one student's work. */
    private boolean isWrapper(Path lone) throws IOException {
        if (!Files.isDirectory(lone)) {
            return false;
        }
        SortedMap<String, Path> inside = list(lone);
        return Stream.of(NamedFiles.values()).anyMatch(platform -> platform.explainsMostOf(inside))
                || (inside.size() > 1
                        && inside.keySet().stream()
                                .noneMatch(name ->
                                        name.matches("(?s).*\\.java|pom\\.xml|src") || assignmentNames.contains(name)));
    }

    private SortedMap<String, Path> list(Path folder) throws IOException {
        SortedMap<String, Path> entries = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path entry : all.limit(MAX_ENTRIES + 1L).toList()) {
                String name = FileNames.of(entry);
                boolean ours = zip == null
                        && Files.isDirectory(entry)
                        && Files.isDirectory(ownOutput)
                        && Files.isSameFile(entry, ownOutput);
                if (!name.startsWith(".") && !name.equals("__MACOSX") && !ours) {
                    entries.put(name, entry);
                }
            }
        }
        if (entries.size() > MAX_ENTRIES) {
            throw new InputException(folder + " is over the limit of " + MAX_ENTRIES + " entries");
        }
        return entries;
    }

    private static FileSystem openZip(Path file) {
        String complaint = "";
        // Windows stores names in a code page, without saying so.
        for (String encoding : List.of("UTF-8", "IBM437")) {
            try {
                return FileSystems.newFileSystem(file, Map.of("encoding", encoding));
            } catch (IOException | ProviderNotFoundException | IllegalArgumentException e) {
                complaint = e instanceof IOException ? " (" + e.getMessage() + ")" : "";
            }
        }
        throw new InputException(file + " is neither a folder nor a zip that can be read" + complaint);
    }
}
