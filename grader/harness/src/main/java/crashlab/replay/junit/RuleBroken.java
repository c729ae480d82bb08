package crashlab.replay.junit;

import crashlab.replay.judge.Failure;

/** A test failed because the submission broke a rule. */
public final class RuleBroken extends AssertionError {
    private static final long serialVersionUID = 1;

    private final transient Failure failure;
    private final boolean repeat;

    RuleBroken(Failure failure, String message, boolean repeat) {
        super(message.lines().count() > 1 ? "\n" + message : message.strip());
        this.failure = failure;
        this.repeat = repeat;
        // The frames of the harness would only bury the message.
        setStackTrace(new StackTraceElement[0]);
    }

    /** Whether an earlier test has explained this cause; if so, the failure was not shrunk. */
    public boolean isRepeat() {
        return repeat;
    }

    public Failure failure() {
        return failure;
    }
}
