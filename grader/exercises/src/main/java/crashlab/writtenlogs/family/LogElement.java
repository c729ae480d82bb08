package crashlab.writtenlogs.family;

/** What a feature can need in a log. No record is of two kinds, and no transaction has two roles. */
public enum LogElement {
    UPDATES,
    CLRS,
    COMMITS,
    ABORTS,
    ENDS,
    CHECKPOINT_RECORDS,
    /** A checkpoint that was begun and not finished. */
    LONE_BEGINS,
    WINNERS,
    ENDED_TRANSACTIONS,
    LOSERS,
    PAGES,
    /** A restart that crashed during its undo, and whose records are in the log. */
    EARLIER_RESTARTS;

    public boolean isRecord() {
        return compareTo(WINNERS) < 0;
    }

    public boolean isTransaction() {
        return !isRecord() && compareTo(PAGES) < 0;
    }
}
