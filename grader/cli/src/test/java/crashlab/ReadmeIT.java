package crashlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The failure report in the README is what the README's own commands print. */
class ReadmeIT {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```\\w*\n(.*?)^```");

    @Test
    void itsCommandsPrintItsReport(@TempDir Path clone) throws IOException, InterruptedException {
        // The launcher would start a build inside this build, so the built jar stands in for it.
        Path launcher = Files.writeString(
                clone.resolve("crashlab"), "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 -jar \"$JAR\" \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        String script = "cp -R \"$PROJECT/solution\" .\n" + codeBlock("README.md", "target/buggy");
        ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script)
                .directory(clone.toFile())
                .redirectErrorStream(true);
        shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        shell.environment().put("PROJECT", Fixtures.PROJECT.toString());
        shell.environment().put("JAR", Fixtures.JAR.toString());

        Process commands = shell.start();
        String printed = new String(commands.getInputStream().readAllBytes(), UTF_8);

        assertThat(commands.waitFor()).as(printed).isZero();
        assertThat(printed)
                .contains(codeBlock("README.md", "Rule broken:"))
                .contains(codeBlock("docs/grading.md", "The log:"));
        assertThat(clone.resolve("target/traces")).isDirectoryContaining("glob:**.html");
    }

    /** The one code block of the page that has these words. */
    private static String codeBlock(String page, String words) throws IOException {
        List<String> blocks = CODE_BLOCK
                .matcher(Files.readString(Fixtures.PROJECT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(words))
                .toList();
        assertThat(blocks).as("the code blocks of %s with '%s'", page, words).hasSize(1);
        return blocks.get(0);
    }
}
