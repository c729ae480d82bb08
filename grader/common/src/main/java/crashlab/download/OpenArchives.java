package crashlab.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import crashlab.archive.ArchiveFiles;
import crashlab.replay.text.FileNames;
import crashlab.replay.text.InputException;
import crashlab.roster.CodePages;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;

/** Lets a whole class's archive be read as a folder. */
final class OpenArchives implements AutoCloseable {
    private static final long MAX_UNPACKED_BYTES = 8L << 30;

    private final Deque<IORunnable> closings = new ArrayDeque<>();

    Path open(Path archive) {
        try {
            Optional<FileSystem> zip = asZip(archive, "UTF-8");
            if (zip.isEmpty()) {
                // Windows stores names in a code page, without saying so.
                Optional<FileSystem> raw = asZip(archive, ISO_8859_1.name());
                zip = raw.isPresent()
                        ? asZip(archive, codePageOf(raw.get()).name())
                        : asZip(repacked(archive), "UTF-8");
            }
            return zip.orElseThrow(() -> new IOException("its names cannot be read"))
                    .getPath("/");
        } catch (IOException e) {
            throw new InputException(
                    archive + " is neither a folder nor an archive that can be read (" + e.getMessage() + ")", e);
        }
    }

    @Override
    public void close() {
        closings.forEach(Uncheck::run);
    }

    private Optional<FileSystem> asZip(Path file, String encoding) {
        try {
            FileSystem zip = FileSystems.newFileSystem(file, Map.of("encoding", encoding));
            closings.push(zip::close);
            return Optional.of(zip);
        } catch (IOException | ProviderNotFoundException | IllegalArgumentException notSo) {
            return Optional.empty();
        }
    }

    private static Charset codePageOf(FileSystem raw) throws IOException {
        try (Stream<Path> all = Files.walk(raw.getPath("/"))) {
            return CodePages.guess(
                    all.map(FileNames::of).collect(joining("\n")).getBytes(ISO_8859_1), Charset.forName("IBM437"));
        }
    }

    /** Only a zip can be read in any order. */
    private Path repacked(Path archive) throws IOException {
        Path copy = Files.createTempFile("crashlab-", ".zip");
        closings.push(() -> Files.delete(copy));
        Set<String> names = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            new ArchiveFiles(MAX_UNPACKED_BYTES).walk(FileNames.of(archive), archive, entry -> {
                String name = entry.name()
                        .replace('\\', '/')
                        .replaceFirst("^(\\.?/)++", "")
                        .replaceFirst("/$", "");
                if (!name.matches("|\\.")
                        && !("/" + name + "/").contains("/../")
                        && !entry.isLink()
                        && names.add(name)) {
                    ZipEntry inZip = new ZipEntry(entry.isFile() ? name : name + "/");
                    inZip.setTime(entry.modified());
                    zip.putNextEntry(inZip);
                    try (InputStream in = entry.isFile() ? entry.content().get() : InputStream.nullInputStream()) {
                        in.transferTo(zip);
                    }
                }
            });
        }
        return copy;
    }
}
