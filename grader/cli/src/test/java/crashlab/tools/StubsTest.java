package crashlab.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The skeleton stays true to the references. */
class StubsTest {
    @Test
    void theStubsAreWhatTheReferenceYields() throws IOException {
        assertThat(Stubs.derive(Fixtures.PROJECT))
                .isNotEmpty()
                .allSatisfy((file, stub) -> assertThat(file)
                        .as("regenerate the stubs as docs/development.md says")
                        .content(UTF_8)
                        .isEqualTo(stub));
    }
}
