package crashlab.writtenlogs.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.replay.trace.Event;
import org.jspecify.annotations.Nullable;

/**
 * What redo did with one UPDATE or CLR.
 *
 * @param against the recLSN or the pageLSN that decided it; none if the page is not in the table
 */
record RedoDecision(Lsn lsn, PageId page, Reason reason, Lsn against) {
    /** Why, under the name that JSON uses. */
    enum Reason {
        REDONE("redone"),
        NOT_IN_TABLE("not-in-table"),
        REC_LSN("rec-lsn"),
        PAGE_LSN("page-lsn");

        final String key;

        Reason(String key) {
            this.key = key;
        }
    }

    /** Reads the decision off what the reference did: whether it pinned the page, and whether it changed it. */
    static RedoDecision of(RestartStep step, Lsn lsn, PageId page, @Nullable Lsn recLsn, Lsn pageLsn) {
        if (step.all(Event.Pinned.class).findAny().isPresent()) {
            boolean changed = step.all(Event.Changed.class).findAny().isPresent();
            return new RedoDecision(lsn, page, changed ? Reason.REDONE : Reason.PAGE_LSN, pageLsn);
        }
        return recLsn == null
                ? new RedoDecision(lsn, page, Reason.NOT_IN_TABLE, Lsn.NONE)
                : new RedoDecision(lsn, page, Reason.REC_LSN, recLsn);
    }

    boolean isRedone() {
        return reason == Reason.REDONE;
    }

    String why(String pageName) {
        return switch (reason) {
            case NOT_IN_TABLE -> pageName + " is not in the dirty page table";
            case REC_LSN -> pageName + " has recLSN " + against + " > " + lsn;
            case PAGE_LSN -> pageName + " has pageLSN " + against + " >= " + lsn;
            case REDONE ->
                pageName + (against.isNone() ? " has no pageLSN yet" : " has pageLSN " + against + " < " + lsn);
        };
    }
}
