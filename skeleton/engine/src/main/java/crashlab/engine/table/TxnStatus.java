package crashlab.engine.table;

import java.util.Locale;

/** How far a transaction has come. It starts as running, and moves once to one of the other two. */
public enum TxnStatus {
    RUNNING,
    COMMITTING,
    ABORTING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
