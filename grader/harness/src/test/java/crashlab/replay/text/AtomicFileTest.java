package crashlab.replay.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtomicFileTest {
    private static final byte[] CONTENT = {1, 2};

    @TempDir
    private Path folder;

    @Test
    void missingFoldersAreMadeAndNoDraftIsLeft() {
        Path file = folder.resolve("a/b/results.json");

        AtomicFile.write(file, CONTENT);

        assertThat(file).hasBinaryContent(CONTENT);
        assertThat(file.getParent().toFile().list()).containsExactly("results.json");
    }

    @Test
    void theOldFileIsReplacedAndNeverWrittenTo() throws IOException {
        Path file = Files.writeString(folder.resolve("results.json"), "old content");
        Path sameFile = Files.createLink(folder.resolve("link"), file);

        AtomicFile.write(file, CONTENT);

        assertThat(file).hasBinaryContent(CONTENT);
        assertThat(sameFile).hasContent("old content");
    }

    @ParameterizedTest
    @CsvSource({"., is a folder", "plain/below, cannot be written"})
    void aPathThatCannotBeWrittenIsBadInput(String name, String cause) throws IOException {
        Files.createFile(folder.resolve("plain"));

        assertThatThrownBy(() -> AtomicFile.write(folder.resolve(name), CONTENT))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve(name) + " " + cause);
    }
}
