package crashlab.replay.text;

/** Something that a user supplied cannot be used. The message names the cause and is fit to show as it is. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
