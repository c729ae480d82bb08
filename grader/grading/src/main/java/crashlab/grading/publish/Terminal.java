package crashlab.grading.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.File;
import java.nio.charset.Charset;
import java.util.Objects;

/** Whether a person is looking at this program's output. */
public final class Terminal {
    private Terminal() {}

    @SuppressWarnings("SystemConsoleNull") // It is null before Java 22, and again from 25.
    public static boolean isAttached() {
        Console console = System.console();
        try {
            // Java 22 to 24 have a console even for a pipe.
            return console != null
                    && !"dumb".equals(System.getenv("TERM"))
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    /** A console of Windows shows bytes in its own code page. Files, pipes and other terminals get UTF-8. */
    public static Charset charset() {
        return File.separatorChar == '\\' && isAttached()
                ? Objects.requireNonNull(System.console()).charset()
                : UTF_8;
    }

    /** It follows {@code NO_COLOR}. The old console of Windows would print the codes as they are. */
    public static boolean hasColour() {
        boolean understood =
                File.separatorChar == '/' || System.getenv("WT_SESSION") != null || System.getenv("TERM") != null;
        return understood && System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && isAttached();
    }
}
