package crashlab.writtenlogs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need. Without one, its tests are skipped, unless CRASHLAB_REQUIRE_TOOLS is set. */
final class SystemTools {
    private SystemTools() {}

    static Path find(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        if (System.getenv("CRASHLAB_REQUIRE_TOOLS") != null) {
            assertThat(found).as(name + " on the PATH").isPresent();
        }
        assumeTrue(found.isPresent(), name + " is not on the PATH, so this test is skipped");
        return found.orElseThrow();
    }

    static void assertCompiles(Path tex) throws IOException, InterruptedException {
        Path output = tex.resolveSibling("pdflatex.out");
        Process latex = new ProcessBuilder(
                        find("pdflatex").toString(),
                        "-interaction=nonstopmode",
                        "-halt-on-error",
                        "-no-shell-escape",
                        tex.getFileName().toString())
                .directory(tex.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        int exit = latex.waitFor();
        String said = new String(Files.readAllBytes(output), UTF_8);
        assertThat(exit).as(said).isZero();
        assertThat(said).doesNotContain("Overfull \\hbox");
    }
}
