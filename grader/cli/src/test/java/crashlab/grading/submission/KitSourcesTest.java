package crashlab.grading.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.released.Releases;
import crashlab.replay.text.TextFiles;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Students hand in whole skeletons, also of earlier releases, which held the harness too. */
class KitSourcesTest {
    @ParameterizedTest
    @MethodSource(Releases.WITH_ADDITIONS)
    void aReleasedSkeletonGetsNoWarning(Path release) {
        Upload skeleton = Upload.read(release.resolve("skeleton.tar.xz"));

        assertThat(skeleton.files().entrySet().stream()
                        .filter(file -> file.getKey().matches(".*/src/main/.*(?<!-info)\\.java"))
                        .map(file -> SourceFile.of(file.getKey(), file.getValue()))
                        .filter(file -> !KitSources.isUnedited(file))
                        .map(file -> KitSources.checksum(file.text())))
                .as("the checksums that released-sources.txt lacks")
                .isEmpty();
        assertThat(Fixtures.CATALOG.assignments()).allSatisfy(assignment -> {
            Sources sources = Sources.select(skeleton, assignment, Fixtures.CATALOG);
            assertThat(sources.warnings()).isEmpty();
            assertThat(sources.missing()).isEmpty();
        });
    }

    @ParameterizedTest
    @MethodSource(Releases.WITH_ADDITIONS)
    void anEditInItIsNamedButWindowsLineEndsAreNot(Path release) {
        SortedMap<String, byte[]> files =
                new TreeMap<>(Upload.read(release.resolve("skeleton.tar.xz")).files());
        files.replaceAll((path, content) -> (TextFiles.decode(content).replace("\n", "\r\n")
                        + (path.endsWith("/Explorer.java") ? "// mine" : ""))
                .getBytes(UTF_8));

        assertThat(Sources.select(Upload.of(files), Fixtures.ARIES, Fixtures.CATALOG)
                        .warnings())
                .singleElement()
                .asString()
                .contains("Explorer.java was ignored");
    }
}
