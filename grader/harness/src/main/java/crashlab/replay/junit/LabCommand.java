package crashlab.replay.junit;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Lets a test in a starter ask {@code lab.jar}, which holds this class, for its verdict. */
public final class LabCommand {
    private static final int MAX_LINES = 16;

    private LabCommand() {}

    /** Whether the tests run in a starter, which has only those of its course, and not in the kit's skeleton. */
    public static boolean isAtHand() {
        return LabCommand.class.getResource("/kit/course.properties") != null;
    }

    public static void requirePasses(String section) throws IOException, InterruptedException, URISyntaxException {
        Path jar = Path.of(LabCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Process lab = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-jar",
                        jar.toString(),
                        section)
                .redirectErrorStream(true)
                .start();
        List<String> lines = new String(lab.getInputStream().readAllBytes(), Charset.defaultCharset())
                .lines()
                .toList();
        if (lab.waitFor() != 0) {
            AssertionError failed = new AssertionError(lines.stream()
                    .filter(line -> !line.isEmpty() && !line.startsWith("=====") && !line.startsWith("Points:"))
                    .takeWhile(line -> !line.startsWith("Next:"))
                    .limit(MAX_LINES)
                    .collect(Collectors.joining("\n", "\n", "\nFor all of it: java -jar lab.jar " + section)));
            failed.setStackTrace(new StackTraceElement[0]);
            throw failed;
        }
    }
}
