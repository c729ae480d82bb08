package crashlab.writtenlogs.restart;

import crashlab.replay.text.InputException;
import java.util.Locale;

/**
 * The points on which courses differ.
 *
 * @param loserAbort whether a transaction that was running gets an ABORT record before it is undone
 * @param lsnStep how far each appended record's LSN is from the one before
 */
public record Conventions(boolean loserAbort, WinnerEnd winnerEnd, int lsnStep) {
    public static final Conventions DEFAULT = new Conventions(true, WinnerEnd.BEFORE_REDO, 10);
    private static final int MAX_LSN_STEP = 1_000_000;

    /** When a committed transaction without an END gets one. */
    public enum WinnerEnd {
        BEFORE_REDO,
        AFTER_REDO,
        NEVER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public Conventions {
        if (lsnStep < 1 || lsnStep > MAX_LSN_STEP) {
            throw new InputException("--lsn-step must be from 1 to " + MAX_LSN_STEP + ", not " + lsnStep);
        }
    }

    public Conventions withLsnStep(int step) {
        return new Conventions(loserAbort, winnerEnd, step);
    }
}
