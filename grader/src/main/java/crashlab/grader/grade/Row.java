package crashlab.grader.grade;

import crashlab.replay.explore.Failure;
import org.jspecify.annotations.Nullable;

/**
 * One test's line in a result.
 *
 * @param feedback what the student may read
 * @param repeat whether an earlier row explains this failure
 * @param failure the broken rule and its run, for staff: it ignores how much the student may be told
 */
public record Row(
        TestInfo test,
        boolean passed,
        String feedback,
        boolean repeat,
        @Nullable Failure failure) {
    public double score() {
        return passed ? test.maxScore() : 0;
    }
}
