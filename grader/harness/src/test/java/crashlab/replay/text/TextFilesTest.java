package crashlab.replay.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void theEncodingIsFoundFromTheBytes(String charset, boolean marked) {
        String text = "T1 commit # café, 5 €";

        assertThat(TextFiles.decode(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset))))
                .isEqualTo(text);
    }

    @Test
    void noBytesAreNoText() {
        assertThat(TextFiles.decode(new byte[0])).isEmpty();
    }

    @Test
    void everyKindOfLineEndBecomesOneLineFeed() {
        assertThat(TextFiles.decode("a\r\nb\rc\n\nd\r\r\ne".getBytes(Charset.forName("UTF-8"))))
                .isEqualTo("a\nb\nc\n\nd\ne");
    }

    @Test
    void whatAWordProcessorPutsInBecomesPlain() {
        assertThat(TextFiles.plain("T\u200B1\u00A0prev=\u2013\t\u22125\né")).isEqualTo("T1 prev=- -5\né");
    }

    @Test
    void aFileMayBeExactlyAsLargeAsTheLimit(@TempDir Path folder) throws IOException {
        assertThat(TextFiles.read(Files.writeString(folder.resolve("five"), "12345"), 5))
                .isEqualTo("12345");
    }

    @ParameterizedTest
    @CsvSource({"five, is over the limit of 4 bytes", "missing, does not exist", "., is a folder"})
    void aFileThatCannotBeUsedIsNamedWithTheCause(String name, String cause, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("five"), "12345");

        assertThatThrownBy(() -> TextFiles.read(folder.resolve(name), 4))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve(name) + " " + cause);
    }
}
