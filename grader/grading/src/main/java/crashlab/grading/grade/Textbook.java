package crashlab.grading.grade;

import java.util.Collections;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Where a course's textbook departs from the handout's conventions.
 *
 * @param loserAbort whether the closing pass is taught to write ABORT for a running transaction
 * @param winnerEndAfterRedo whether redo, not the closing pass, is taught to write a winner's END
 * @param waive the names of the conventions that are switched off, with nothing taught in their place
 */
public record Textbook(boolean loserAbort, boolean winnerEndAfterRedo, SortedSet<String> waive) {
    public static final Textbook DEFAULT = new Textbook(true, false, Collections.emptySortedSet());

    // Each is the name of a key, and of the rule that its other value switches off.
    public static final String LOSER_ABORT = "loser-abort";
    public static final String WINNER_END = "winner-end";

    /** The conventions in whose place another form is taught. */
    public Set<String> replaced() {
        Set<String> replaced = new TreeSet<>();
        if (!loserAbort) {
            replaced.add(LOSER_ABORT);
        }
        if (winnerEndAfterRedo) {
            replaced.add(WINNER_END);
        }
        return replaced;
    }

    /** Every convention that is not checked. */
    public Set<String> waived() {
        Set<String> waived = new TreeSet<>(waive);
        waived.addAll(replaced());
        return waived;
    }
}
