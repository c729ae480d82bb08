package crashlab.grading.submission;

/** The submission as a whole cannot be graded. That is a zero with this message, not a failure of the tool. */
public final class SubmissionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SubmissionException(String message) {
        super(message);
    }
}
