package crashlab.replay.text;

import java.nio.file.Path;
import java.util.function.Supplier;

/** Something that a user supplied cannot be used. The message names the cause and is fit to show as it is. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Does the work, and puts the file's name before any complaint. */
    public static <T> T inFile(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }
}
