package crashlab.methods.aries.bankdemo;

/** The bank's books are wrong, or it stopped without being killed. */
final class BankFailure extends AssertionError {
    private static final long serialVersionUID = 1;

    BankFailure(String message) {
        super(message, null);
        setStackTrace(new StackTraceElement[0]);
    }
}
