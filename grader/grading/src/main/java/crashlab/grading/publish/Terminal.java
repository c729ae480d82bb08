package crashlab.grading.publish;

import java.io.Console;
import java.io.File;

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

    /** It follows {@code NO_COLOR}. The old console of Windows would print the codes as they are. */
    public static boolean hasColour() {
        boolean understood =
                File.separatorChar == '/' || System.getenv("WT_SESSION") != null || System.getenv("TERM") != null;
        return understood && System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && isAttached();
    }
}
