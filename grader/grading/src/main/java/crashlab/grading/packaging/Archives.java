package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import java.util.zip.Deflater;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Zips and tars. A file that starts with {@code #!} is marked as a program. */
public final class Archives {
    private static final String MARK = "Packaged by Crashlab";
    private static final int PROGRAM = 0100755;
    private static final int PLAIN = 0100644;

    private Archives() {}

    public static byte[] zip(SortedMap<String, byte[]> files) {
        return zip(files, Deflater.DEFAULT_COMPRESSION);
    }

    static byte[] zip(SortedMap<String, byte[]> files, int level) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setComment(MARK);
            zip.setLevel(level);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
                entry.setUnixMode(mode(file.getValue()));
                entry.setSize(file.getValue().length);
                zip.putArchiveEntry(entry);
                zip.write(file.getValue());
                zip.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Whether {@link #zip} wrote this file. */
    public static boolean isOurs(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return MARK.equals(zip.getComment());
        } catch (IOException notAZip) {
            return false;
        }
    }

    static byte[] tar(SortedMap<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, UTF_8.name())) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
                entry.setMode(mode(file.getValue()));
                entry.setSize(file.getValue().length);
                // tar warns of a time in the future, which a grading machine's clock could make of the present.
                entry.setModTime(TimeUnit.DAYS.toMillis(1));
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static int mode(byte[] content) {
        return content.length > 1 && content[0] == '#' && content[1] == '!' ? PROGRAM : PLAIN;
    }
}
