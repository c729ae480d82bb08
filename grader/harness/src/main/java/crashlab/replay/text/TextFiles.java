package crashlab.replay.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/** The one place where a user's bytes become text. */
public final class TextFiles {
    private static final int SNIFFED_BYTES = 400;

    private TextFiles() {}

    /** Reads and decodes a file, refusing one that is missing or larger than {@code maxBytes}. */
    public static String read(Path file, int maxBytes) {
        return decode(bytes(file, maxBytes));
    }

    /** The same, undecoded. */
    public static byte[] bytes(Path file, int maxBytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new InputException(file + " is over the limit of " + maxBytes + " bytes");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(file + " does not exist", e);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + e, e);
        }
    }

    /** A file that the build has put into the jar, named as for {@link Class#getResource}. */
    public static byte[] resource(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            if (in == null) {
                throw new ToolException("this build of the grader lacks " + name + "; build it again with Maven");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new ToolException("the grader's jar is damaged: " + e, e);
        }
    }

    /**
     * Decodes UTF-8 and UTF-16, with or without a byte-order mark, UTF-32 with one, and anything else as Windows-1252.
     * Every kind of line end becomes {@code \n}.
     */
    public static String decode(byte[] bytes) {
        return decode(bytes, unicodeOf(bytes).orElseGet(TextFiles::western));
    }

    /** The form of Unicode that the bytes are in, if any. */
    public static Optional<Charset> unicodeOf(byte[] bytes) {
        Charset charset = wideCharset(bytes).orElse(UTF_8);
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return Optional.of(charset);
        } catch (CharacterCodingException notUnicode) {
            return Optional.empty();
        }
    }

    public static Charset western() {
        return Charset.forName("windows-1252");
    }

    public static String decode(byte[] bytes, Charset charset) {
        return new String(bytes, charset)
                .replace("\uFEFF", "")
                .replace("\u001A", "")
                .replaceAll("\r*\n|\r", "\n");
    }

    /** Turns the odd spaces and dashes that word processors put in into plain ones, and drops invisible marks. */
    public static String plain(String text) {
        return text.replaceAll("\\p{Cf}", "").replaceAll("[\\p{Zs}\\t]", " ").replaceAll("[\\p{Pd}\\x{2212}]", "-");
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(start.startsWith("ff") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        // Without a mark, UTF-16 shows as a zero in every other byte of mostly ASCII text.
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= sniffed / 4) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
}
