package crashlab.grading.submission;

import crashlab.archive.ArchiveFiles;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.FileNames;
import crashlab.replay.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IORunnable;

/** Collects the source files of all that a student has handed in, archives in archives too, within fixed limits. */
final class UploadReader {
    private static final long MAX_ARCHIVE_BYTES = 100L << 20;
    private static final long MAX_UNPACKED_BYTES = 500L << 20;
    private static final int MAX_NESTING = 4;
    private static final int MAX_ENTRIES = 20_000;
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final int MAX_TOTAL_BYTES = 8 << 20;
    private static final int MAX_OTHERS_NAMED = 5;
    private static final Pattern WANTED = Pattern.compile("(?is).*\\.(java|scenario)(\\.txt)?");
    private static final Pattern JAVA = Pattern.compile("(?is).*\\.java(\\.txt)?");
    // Hidden folders, and the shadow files that macOS adds to a zip.
    private static final Pattern CLUTTER = Pattern.compile("(?s)(.*/)?(\\.[^./].*|__MACOSX(/.*)?)");

    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final Map<String, Upload.Age> ages = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> unopened = new ArrayList<>();
    private final List<String> others = new ArrayList<>();
    private final ArchiveFiles archives = new ArchiveFiles(MAX_UNPACKED_BYTES);
    private int upload;
    private int entries;
    private long totalBytes;

    Upload read(Path path) {
        try {
            String name = FileNames.of(path);
            if (Files.isDirectory(path)) {
                readFolder("", path.toRealPath());
            } else if (WANTED.matcher(name).matches()) {
                add(name, Files.newInputStream(path), 0);
            } else {
                open(name, "", path);
            }
        } catch (IOException e) {
            throw new InputException(path + " cannot be read: " + e, e);
        }
        return result();
    }

    Upload read(List<Map<String, Path>> uploads) {
        try {
            for (upload = 0; upload < uploads.size(); upload++) {
                for (Map.Entry<String, Path> file : uploads.get(upload).entrySet()) {
                    BasicFileAttributes attributes =
                            Files.readAttributes(file.getValue(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                    if (attributes.isDirectory()) {
                        readFolder(file.getKey().isEmpty() ? "" : file.getKey() + "/", file.getValue());
                    } else {
                        take(file.getKey(), file.getValue(), attributes);
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException("a file cannot be read: " + e, e);
        }
        return result();
    }

    private Upload result() {
        if (files.keySet().stream().noneMatch(JAVA.asMatchPredicate())) {
            if (!unopened.isEmpty()) {
                throw new SubmissionException(unopened.get(0) + " Make a plain zip, without a password.");
            } else if (!others.isEmpty()) {
                warnings.add("There is no Java file, only such as: " + String.join(", ", others));
            }
        }
        warnings.addAll(
                0, unopened.stream().map(why -> why + " It was left out.").toList());
        return new Upload(files, warnings, ages);
    }

    private void readFolder(String prefix, Path folder) throws IOException {
        Files.walkFileTree(folder, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                count();
                return CLUTTER.matcher(nameOf(inner)).matches()
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                take(prefix + nameOf(file), file, attributes);
                return FileVisitResult.CONTINUE;
            }

            private String nameOf(Path file) {
                return folder.relativize(file).toString().replace('\\', '/');
            }
        });
    }

    private void take(String name, Path file, BasicFileAttributes attributes) throws IOException {
        if (isArchive(name) && attributes.isRegularFile()) {
            count();
            open(name, name + "/", file);
        } else {
            take(
                    name,
                    0,
                    new ArchiveFiles.Entry(
                            name,
                            attributes.lastModifiedTime().toMillis(),
                            attributes.isRegularFile(),
                            attributes.isSymbolicLink(),
                            () -> Files.newInputStream(file)));
        }
    }

    private void take(String name, int nesting, ArchiveFiles.Entry entry) throws IOException {
        count();
        if (entry.isLink()) {
            // A link could point at the reference solution.
            warnings.add(name + " is a link, and was ignored.");
        } else if (!entry.isFile() || CLUTTER.matcher(name).matches()) {
            return;
        } else if (WANTED.matcher(name).matches()) {
            add(name, entry.content().get(), entry.modified());
        } else if (isArchive(name) && nesting >= MAX_NESTING) {
            unopened.add(name + " lies inside " + MAX_NESTING + " other archives, which is past the limit.");
        } else if (isArchive(name)) {
            tryToOpen(name, () -> archives.walk(name, entry.content(), inside(name + "/", nesting + 1)));
        } else if (others.size() < MAX_OTHERS_NAMED) {
            others.add(Excerpt.of(name, 80));
        }
    }

    private void open(String name, String prefix, Path file) throws IOException {
        // What the staff may not read is no fault of the student's.
        Files.newInputStream(file).close();
        long size = Files.size(file);
        tryToOpen(name, () -> {
            if (size > MAX_ARCHIVE_BYTES) {
                throw new IOException("it is over the limit of " + (MAX_ARCHIVE_BYTES >> 20) + " MB");
            }
            archives.walk(name, file, inside(prefix, 1));
        });
    }

    private IOConsumer<ArchiveFiles.Entry> inside(String prefix, int nesting) {
        return entry -> {
            String name = entry.name().replace('\\', '/');
            if (name.startsWith("/") || ("/" + name).contains("/../")) {
                count();
                warnings.add(name + " points outside the archive, and was ignored.");
            } else {
                take(prefix + name.replaceFirst("^(\\./)++", ""), nesting, entry);
            }
        };
    }

    /** The files that came before the damage are kept. */
    private void tryToOpen(String name, IORunnable walk) {
        try {
            walk.run();
        } catch (IOException e) {
            String why = e.getMessage() == null ? "it is cut off" : Excerpt.of(e.getMessage(), 200);
            unopened.add(name + " is not " + (name.matches("(?is).*\\.zip") ? "a zip" : "an archive")
                    + " that can be read (" + why.replaceAll("\\S*crashlab-\\d+\\.archive", "it") + ").");
        }
    }

    private static boolean isArchive(String name) {
        return ArchiveFiles.isNamedAsOne(name) && !CLUTTER.matcher(name).matches();
    }

    private void count() {
        if (++entries > MAX_ENTRIES) {
            throw new SubmissionException("The submission is over the limit of " + MAX_ENTRIES + " files and folders.");
        }
    }

    private void add(String name, InputStream content, long modified) throws IOException {
        try (content) {
            byte[] bytes = content.readNBytes(MAX_FILE_BYTES + 1);
            totalBytes += bytes.length;
            if (bytes.length > MAX_FILE_BYTES) {
                throw new SubmissionException(
                        name + " is over the limit of " + (MAX_FILE_BYTES >> 20) + " MB for one source file.");
            }
            if (totalBytes > MAX_TOTAL_BYTES) {
                throw new SubmissionException(
                        "The source files are over the limit of " + (MAX_TOTAL_BYTES >> 20) + " MB in all.");
            }
            files.put(name, bytes);
            ages.put(name, new Upload.Age(upload, modified));
        }
    }
}
