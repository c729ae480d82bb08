package crashlab.lab;

import crashlab.replay.text.ToolException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The other programs that the command starts. */
final class Programs {
    private Programs() {}

    /** Runs this JDK's {@code java} in a folder, on this terminal, and returns its exit code. */
    static int java(Path folder, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(arguments));
        try {
            return new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .inheritIO()
                    .start()
                    .waitFor();
        } catch (IOException e) {
            throw new ToolException("java did not start: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ToolException("it was interrupted", e);
        }
    }

    /** Says whether a browser was started. {@code BROWSER} may name one. */
    static boolean browse(Path page) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String chosen = System.getenv().getOrDefault("BROWSER", "");
        List<String> command = new ArrayList<>(
                !chosen.isEmpty()
                        ? List.of(chosen)
                        : system.startsWith("windows")
                                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                                : List.of(system.startsWith("mac") ? "open" : "xdg-open"));
        command.add(page.toUri().toString());
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException noBrowser) {
            return false;
        }
    }
}
