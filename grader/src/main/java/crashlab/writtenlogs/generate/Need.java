package crashlab.writtenlogs.generate;

/** Something that a feature takes up in a log. No record is of two kinds, and no transaction has two roles. */
public enum Need {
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
    PAGES;

    boolean isRecord() {
        return compareTo(WINNERS) < 0;
    }

    boolean isTransaction() {
        return !isRecord() && this != PAGES;
    }
}
