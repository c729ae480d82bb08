package crashlab.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not Unicode. */
public final class CodePages {
    private static final int WHOLE_LETTERS_FOR_A_STRAY_BYTE = 4;
    private static final int ENOUGH_BYTES = 16_000;
    private static final int BYTES_OF_A_FOREIGN_WORD = 4;

    private CodePages() {}

    /** {@code latin} is taken for text with only an accent here and there, from which nothing can be told. */
    public static Charset guess(byte[] text, Charset latin) {
        String asUtf8 = new String(text, UTF_8);
        long damaged = asUtf8.chars().filter(each -> each == '\uFFFD').count();
        if (asUtf8.chars().filter(each -> each > '~').count() > WHOLE_LETTERS_FOR_A_STRAY_BYTE * damaged) {
            return UTF_8;
        }
        int run = 0;
        int longest = 0;
        for (byte each : text) {
            run = each < 0 ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        UniversalDetector detector = new UniversalDetector();
        // It trusts a script of two bytes a letter only after many letters, and a list of names is short.
        for (long fed = 0; fed < ENOUGH_BYTES && text.length > 0; fed += text.length) {
            detector.handleData(text);
        }
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (longest < BYTES_OF_A_FOREIGN_WORD || name == null || !Charset.isSupported(name)) {
            return latin;
        }
        try {
            Charset.forName(name).newDecoder().decode(ByteBuffer.wrap(text));
            return Charset.forName(name);
        } catch (CharacterCodingException wrongGuess) {
            return latin;
        }
    }
}
