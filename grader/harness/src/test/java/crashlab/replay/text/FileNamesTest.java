package crashlab.replay.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            redo_2.scenario | redo_2.scenario
            Zoë Müller      | Zoe-Muller
            a: <b>?         | a-b
            ../up/and\\down | up-and-down
            .hidden.        | hidden
            ..              | unnamed
            ''              | unnamed
            """)
    void aSafeNameIsPlainAsciiAndStaysInItsFolder(String name, String safe) {
        assertThat(FileNames.safe(name)).isEqualTo(safe);
    }

    @Test
    void aLongNameIsCut() {
        assertThat(FileNames.safe("x".repeat(300))).matches("x{20,100}");
    }

    @Test
    void aFileIsNamedByTheLastPartOfItsPath() {
        assertThat(FileNames.of(Path.of("class", "week 1", "my log.txt"))).isEqualTo("my log.txt");
    }
}
