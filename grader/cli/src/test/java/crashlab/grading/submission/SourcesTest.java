package crashlab.grading.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.grading.Submission;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;

class SourcesTest {
    @Test
    void aFewChangedFilesOfTheKitAreEachNamed() {
        assertThat(warningsFor(10)).hasSize(10).allMatch(warning -> warning.contains(".java was ignored: the package"));
    }

    @Test
    void theStarterOfAnotherReleaseGetsOneWarning() {
        assertThat(warningsFor(11))
                .singleElement()
                .asString()
                .startsWith("11 files of the given packages were ignored");
    }

    private static List<String> warningsFor(int count) {
        SortedMap<String, byte[]> files = Submission.whole().files();
        for (int index = 0; index < count; index++) {
            files.put(
                    "replay/Old" + index + ".java",
                    ("package crashlab.replay.run; class Old" + index + " {}").getBytes(UTF_8));
        }
        return Sources.select(Upload.of(files), Fixtures.ARIES, Fixtures.CATALOG)
                .warnings();
    }
}
