package crashlab.gradebook;

import java.time.LocalDateTime;
import java.util.Optional;

/**
 * One row of the adjustments: what staff have decided for one student, and why.
 *
 * @param due their own deadline
 * @param points to add, or to take off if negative
 * @param score what they get, whatever else applies
 * @param submission the key of the one that is to count for them; empty if that is not in question
 */
record Adjustment(
        int line,
        String student,
        Optional<LocalDateTime> due,
        double extraDays,
        double points,
        Optional<Double> score,
        String submission,
        String reason) {
    boolean extendsTheDeadline() {
        return due.isPresent() || extraDays != 0;
    }
}
