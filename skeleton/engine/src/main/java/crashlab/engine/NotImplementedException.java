package crashlab.engine;

/** Thrown by a method that is still a stub. */
public final class NotImplementedException extends UnsupportedOperationException {
    private static final long serialVersionUID = 1;

    public NotImplementedException(String method) {
        super(method);
    }
}
