package crashlab.grading.submission;

import crashlab.replay.text.InputException;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Collects the source files of a folder or zip, within fixed limits. */
final class UploadReader {
    private static final long MAX_ZIP_BYTES = 100L << 20;
    private static final int MAX_ENTRIES = 20_000;
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final int MAX_TOTAL_BYTES = 8 << 20;
    private static final Pattern WANTED = Pattern.compile("(?is).*\\.(java|scenario)(\\.txt)?");
    private static final Pattern JAVA = Pattern.compile("(?is).*\\.java(\\.txt)?");
    // Hidden folders, and the shadow files that macOS adds to a zip.
    private static final Pattern CLUTTER = Pattern.compile("(?s)(.*/)?(\\.[^./].*|__MACOSX(/.*)?)");

    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Path> zips = new ArrayList<>();
    private int entries;
    private long totalBytes;

    Upload read(Path path) {
        try {
            if (Files.isDirectory(path)) {
                readFolder(path.toRealPath());
                readZipIfAlone();
            } else if (WANTED.matcher(path.toString()).matches()) {
                add(path.getFileName().toString(), Files.newInputStream(path));
            } else {
                readZip(path);
            }
        } catch (IOException e) {
            throw new InputException(path + " cannot be read: " + e, e);
        }
        return new Upload(files, warnings);
    }

    Upload read(Map<String, Path> loose) {
        try {
            for (Map.Entry<String, Path> file : loose.entrySet()) {
                BasicFileAttributes attributes =
                        Files.readAttributes(file.getValue(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (attributes.isDirectory()) {
                    readFolder(file.getValue());
                } else {
                    take(file.getKey(), file.getValue(), attributes);
                }
            }
            readZipIfAlone();
        } catch (IOException e) {
            throw new InputException("a file cannot be read: " + e, e);
        }
        return new Upload(files, warnings);
    }

    private void readFolder(Path folder) throws IOException {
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
                take(nameOf(file), file, attributes);
                return FileVisitResult.CONTINUE;
            }

            private String nameOf(Path file) {
                return folder.relativize(file).toString().replace('\\', '/');
            }
        });
    }

    private void take(String name, Path file, BasicFileAttributes attributes) throws IOException {
        count();
        if (attributes.isSymbolicLink()) {
            // A link could point at the reference solution.
            warnings.add(name + " is a link, and was ignored.");
        } else if (attributes.isRegularFile() && isWanted(name)) {
            add(name, Files.newInputStream(file));
        } else if (attributes.isRegularFile()
                && name.toLowerCase(Locale.ROOT).endsWith(".zip")
                && !CLUTTER.matcher(name).matches()) {
            zips.add(file);
        }
    }

    private void readZipIfAlone() throws IOException {
        if (files.keySet().stream().anyMatch(JAVA.asMatchPredicate())) {
            return;
        }
        if (zips.size() == 1) {
            readZip(zips.get(0));
        } else if (zips.size() > 1) {
            throw new SubmissionException(
                    "The submission has " + zips.size() + " zips and no Java file. Hand in one zip.");
        }
    }

    private void readZip(Path file) throws IOException {
        if (Files.size(file) > MAX_ZIP_BYTES) {
            throw new SubmissionException("The zip is over the limit of " + (MAX_ZIP_BYTES >> 20) + " MB.");
        }
        if (file.getFileSystem().equals(FileSystems.getDefault())
                && file.toFile().exists()) {
            readZip(file.toFile(), file);
            return;
        }
        // ZipFile opens neither a zip inside a zip, nor one whose name the locale cannot spell.
        Path copy = Files.createTempFile("crashlab-", ".zip");
        try (InputStream in = Files.newInputStream(file);
                OutputStream out = Files.newOutputStream(copy)) {
            out.write(in.readNBytes((int) MAX_ZIP_BYTES));
            readZip(copy.toFile(), file);
        } finally {
            Files.delete(copy);
        }
    }

    private void readZip(File opened, Path file) throws IOException {
        // Windows stores names in a code page. Any byte is a character in this one, and UTF-8 names are marked.
        try (ZipFile zip = new ZipFile(opened, StandardCharsets.ISO_8859_1)) {
            for (Iterator<? extends ZipEntry> each = zip.entries().asIterator(); each.hasNext(); ) {
                count();
                ZipEntry entry = each.next();
                String name = entry.getName().replace('\\', '/');
                if (name.startsWith("/") || ("/" + name).contains("/../")) {
                    warnings.add(name + " points outside the zip, and was ignored.");
                } else if (isWanted(name)) {
                    add(name, zip.getInputStream(entry));
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new SubmissionException(
                    file.getFileName() + " is not a zip that can be read (" + e.getMessage()
                            + "). Make a plain zip, without a password.",
                    e);
        }
    }

    private static boolean isWanted(String name) {
        return WANTED.matcher(name).matches() && !CLUTTER.matcher(name).matches();
    }

    private void count() {
        if (++entries > MAX_ENTRIES) {
            throw new SubmissionException("The submission is over the limit of " + MAX_ENTRIES + " files and folders.");
        }
    }

    private void add(String name, InputStream content) throws IOException {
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
        }
    }
}
