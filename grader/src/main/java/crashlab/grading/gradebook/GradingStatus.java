package crashlab.grading.gradebook;

import static java.util.stream.Collectors.joining;

import crashlab.grading.roster.HandIn;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where one submission stands after a run.
 *
 * @param folder the name of its folder of reports
 * @param mark null if it could not be graded, which is no zero
 * @param problem why not
 * @param earlier whether an earlier run graded it
 */
public record GradingStatus(
        HandIn handIn, String folder, @Nullable Mark mark, String problem, boolean earlier) {
    /** What staff should notice. */
    String remark() {
        return Stream.of(
                        handIn.late() ? "late" : "",
                        mark == null ? "not graded: " + problem : mark.testable() ? "" : "nothing could be run")
                .filter(each -> !each.isEmpty())
                .collect(joining("; "));
    }
}
