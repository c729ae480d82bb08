package crashlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What the jar that every autograder carries holds, besides the product. */
class ShippedJarIT {
    private static final File JAR = Fixtures.JAR.toFile();
    private static final String LICENCES = "META-INF/licenses/";

    @Test
    void itHoldsNoBuildToolAndNoBenchmark() throws IOException {
        try (ZipFile jar = new ZipFile(JAR)) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.startsWith("crashlab/")))
                    .contains("crashlab/cli/Main.class")
                    .noneMatch(name -> name.startsWith("crashlab/tools/") || name.contains("Benchmark"));
        }
    }

    @Test
    void itsNoticeNamesEveryLibraryAndItHoldsTheirLicences() throws IOException {
        try (ZipFile jar = new ZipFile(JAR)) {
            String notice = text(jar, "THIRD-PARTY.txt");
            Pattern descriptor = Pattern.compile("META-INF/maven/(?!crashlab/)([^/]+)/([^/]+)/pom.xml");

            assertThat(notice).contains(":checkstyle:", ":asm:", ":antlr4-runtime:");
            assertThat(jar.stream()
                            .map(entry -> descriptor.matcher(entry.getName()))
                            .filter(Matcher::matches))
                    .isNotEmpty()
                    .allSatisfy(
                            library -> assertThat(notice).contains(library.group(1) + ":" + library.group(2) + ":"));
            assertThat(Pattern.compile(" in (\\S+\\.txt)")
                            .matcher(notice)
                            .results()
                            .map(file -> file.group(1))
                            .distinct())
                    .contains("LGPL-2.1-or-later.txt", "org.ow2.asm.txt", "org.antlr.txt")
                    .allSatisfy(file -> assertThat(text(jar, file)).containsIgnoringCase("warrant"));
        }
    }

    private static String text(ZipFile jar, String name) throws IOException {
        ZipEntry entry = jar.getEntry(LICENCES + name);
        assertThat(entry).as(name).isNotNull();
        return new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
    }
}
