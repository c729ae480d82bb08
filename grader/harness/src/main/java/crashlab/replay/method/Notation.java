package crashlab.replay.method;

/** How a method's logs are written, in scenarios and in its textbook. */
public enum Notation {
    /** Records name pages and point back along their transaction, and a checkpoint holds both tables. */
    CHAINED,
    /** Records have no pointers, and a checkpoint lists the active transactions, in one record or in two. */
    CLASSIC,
    /** The same from a textbook that has no START_CKPT, so a log with one is not taken for this method unasked. */
    CLASSIC_WHOLE_CHECKPOINTS;

    /** Whether a written log names the page of each item. If not, it has only items. */
    public boolean namesPages() {
        return this == CHAINED;
    }
}
