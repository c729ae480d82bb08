package crashlab.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The skeleton stays true to the references. */
class StubsTest {
    private static final Path PROJECT = Path.of("..");

    @Test
    void theStubsAreWhatTheReferenceYields() throws IOException {
        assertThat(Stubs.derive(PROJECT))
                .isNotEmpty()
                .allSatisfy((file, stub) -> assertThat(file)
                        .as("regenerate the stubs as docs/development.md says")
                        .content(UTF_8)
                        .isEqualTo(stub));
    }
}
