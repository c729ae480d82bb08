package crashlab.replay.junit;

/** A test could not run because a part that it needs is missing, does not compile, or was refused. */
public final class PartUnavailable extends AssertionError {
    private static final long serialVersionUID = 1;

    PartUnavailable(String why) {
        super(why, null);
        setStackTrace(new StackTraceElement[0]);
    }
}
