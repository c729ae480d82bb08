package crashlab.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import crashlab.replay.text.ToolException;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.tukaani.xz.XZInputStream;

/** Walks the files of a zip, a 7z, a tar, or one of gzip, bzip2 and xz. Its first bytes say which it is. */
public final class ArchiveFiles {
    /** The endings of the names of archives, also of those that cannot be opened. */
    public static final String ENDING =
            "(?i:\\.(?:tar\\.(?:gz|bz2|xz|zst)|zip|7z|rar|tar|tgz|tbz2?|txz|gz|bz2|xz|zst))";

    private static final Pattern NAME = Pattern.compile("(?s).*" + ENDING);
    private static final int TAR_BLOCK = 512;
    private static final int COPY_BLOCK = 1 << 16;
    private static final int MAX_DICTIONARY_KB = 70 << 10;

    private final long maxBytes;
    private long unpackedBytes;

    /** One file or folder. Its content can be read until the next is visited. */
    public record Entry(String name, long modified, boolean isFile, boolean isLink, IOSupplier<InputStream> content) {}

    /** Over all its walks it unpacks no more than this, counting what it only passes over. */
    public ArchiveFiles(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    public static boolean isNamedAsOne(String name) {
        return NAME.matcher(name).matches();
    }

    /** Throws {@link IOException}, with the cause in words, if it cannot be read to its end. */
    public void walk(String name, Path file, IOConsumer<Entry> visitor) throws IOException {
        // A zip's reader takes neither a file inside a zip, nor one whose name the locale cannot spell.
        if (file.getFileSystem().equals(FileSystems.getDefault())
                && file.toFile().exists()) {
            walk(name, file.toFile(), visitor);
        } else {
            walk(name, () -> Files.newInputStream(file), visitor);
        }
    }

    public void walk(String name, IOSupplier<InputStream> content, IOConsumer<Entry> visitor) throws IOException {
        Path copy = onThisMachine(() -> Files.createTempFile("crashlab-", ".archive"));
        try {
            try (InputStream in = counted(content.get());
                    OutputStream out = onThisMachine(() -> Files.newOutputStream(copy))) {
                for (byte[] block = in.readNBytes(COPY_BLOCK); block.length > 0; block = in.readNBytes(COPY_BLOCK)) {
                    byte[] next = block;
                    onThisMachine(() -> {
                        out.write(next);
                        return next;
                    });
                }
            }
            walk(name, copy.toFile(), visitor);
        } finally {
            Files.delete(copy);
        }
    }

    private void walk(String name, File file, IOConsumer<Entry> visitor) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file.toPath()))) {
            byte[] start = start(in);
            String mark = new String(start, ISO_8859_1);
            if (mark.startsWith("Rar!")) {
                throw new IOException("RAR archives are not read");
            } else if (mark.startsWith("PK")) {
                walkZip(file, visitor);
            } else if (SevenZFile.matches(start, start.length)) {
                walkSevenZ(file, visitor);
            } else if (GzipCompressorInputStream.matches(start, start.length)) {
                walkStream(name, new GZIPInputStream(in), visitor);
            } else if (BZip2CompressorInputStream.matches(start, start.length)) {
                walkStream(name, new BZip2CompressorInputStream(in, true), visitor);
            } else if (XZUtils.matches(start, start.length)) {
                walkStream(name, new XZInputStream(in, MAX_DICTIONARY_KB), visitor);
            } else if (TarArchiveInputStream.matches(start, start.length)) {
                walkStream(name, in, visitor);
            } else {
                walkZip(file, visitor);
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException("it is damaged", e);
        }
    }

    private void walkZip(File file, IOConsumer<Entry> visitor) throws IOException {
        // Windows stores names in a code page. Any byte is a character in this one, and UTF-8 names are marked.
        try (ZipFile zip = new ZipFile(file, ISO_8859_1)) {
            for (Iterator<? extends ZipEntry> each = zip.entries().asIterator(); each.hasNext(); ) {
                ZipEntry entry = each.next();
                visitor.accept(new Entry(
                        entry.getName(),
                        entry.getTime(),
                        !entry.isDirectory(),
                        false,
                        () -> zip.getInputStream(entry)));
            }
        }
    }

    private void walkSevenZ(File file, IOConsumer<Entry> visitor) throws IOException {
        try (SevenZFile archive = SevenZFile.builder()
                .setFile(file)
                .setMaxMemoryLimitKiB(MAX_DICTIONARY_KB)
                .get()) {
            for (SevenZArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                count(entry.getSize());
                SevenZArchiveEntry current = entry;
                visitor.accept(new Entry(
                        String.valueOf(entry.getName()),
                        entry.getHasLastModifiedDate()
                                ? entry.getLastModifiedTime().toMillis()
                                : 0,
                        !entry.isDirectory(),
                        false,
                        () -> archive.getInputStream(current)));
            }
        }
    }

    /** It holds a tar, or else one file, whose name is the archive's without its ending. */
    private void walkStream(String name, InputStream unpacked, IOConsumer<Entry> visitor) throws IOException {
        try (InputStream in = new BufferedInputStream(counted(unpacked))) {
            byte[] start = start(in);
            if (!TarArchiveInputStream.matches(start, start.length)) {
                String inner = name.substring(name.lastIndexOf('/') + 1).replaceFirst("\\.\\w+$", "");
                visitor.accept(new Entry(inner, 0, true, false, () -> CloseShieldInputStream.wrap(in)));
                return;
            }
            TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8");
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                visitor.accept(new Entry(
                        entry.getName(),
                        entry.getLastModifiedTime().toMillis(),
                        !entry.isDirectory(),
                        entry.isSymbolicLink() || entry.isLink(),
                        () -> CloseShieldInputStream.wrap(tar)));
            }
        }
    }

    /** A full disk must not pass for a damaged archive. */
    private static <T> T onThisMachine(IOSupplier<T> step) {
        try {
            return step.get();
        } catch (IOException e) {
            throw new ToolException("a temporary file cannot be written: " + e, e);
        }
    }

    private InputStream counted(InputStream in) {
        return new ProxyInputStream(in) {
            @Override
            protected void afterRead(int read) throws IOException {
                count(Math.max(0, read));
            }

            // What is skipped has been unpacked too.
            @Override
            public long skip(long bytes) throws IOException {
                return Math.max(0, read(new byte[(int) Math.min(bytes, COPY_BLOCK)]));
            }
        };
    }

    private void count(long bytes) throws IOException {
        unpackedBytes += bytes;
        if (unpackedBytes > maxBytes) {
            throw new IOException("unpacked, it is over the limit of " + (maxBytes >> 20) + " MB");
        }
    }

    private static byte[] start(InputStream in) throws IOException {
        in.mark(TAR_BLOCK);
        byte[] start = in.readNBytes(TAR_BLOCK);
        in.reset();
        return start;
    }
}
