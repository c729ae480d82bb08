package crashlab.engine.live;

import crashlab.engine.TxnId;
import org.jspecify.annotations.Nullable;

/** The engine has rolled a transaction back and ended it. The database is unharmed, and the work can be tried again. */
public final class RolledBackException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why a transaction was rolled back. */
    public enum Reason {
        DEADLOCK,
        CHECK_FAILED,
        /** Its thread was interrupted while it waited for a lock. */
        INTERRUPTED
    }

    private final Reason reason;

    RolledBackException(TxnId txn, Reason reason, String why, @Nullable Throwable cause) {
        super(txn + " was rolled back: " + why, cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
