package crashlab.writtenlogs.schedule;

import java.util.Locale;

/**
 * One operation of a schedule.
 *
 * @param step its place, counted from 1
 * @param item empty for a commit or an abort
 */
public record Access(int step, Kind kind, long txn, String item) {
    /** What the transaction does. */
    public enum Kind {
        READ,
        WRITE,
        COMMIT,
        ABORT
    }

    String txnName() {
        return "T" + txn;
    }

    String cited() {
        return this + " at step " + step;
    }

    @Override
    public String toString() {
        return kind.name().substring(0, 1).toLowerCase(Locale.ROOT) + txn + (item.isEmpty() ? "" : "(" + item + ")");
    }
}
