package crashlab.replay.text;

/** The kit failed, through no fault of the submission or the input. No grade results from it. */
public final class ToolException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ToolException(String message) {
        super(message);
    }

    public ToolException(String message, Throwable cause) {
        super(message, cause);
    }
}
