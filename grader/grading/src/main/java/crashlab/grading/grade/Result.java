package crashlab.grading.grade;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The grade of one submission.
 *
 * @param notes what the student should read first; it says nothing of how hidden tests went
 * @param concerns what did not compile, and each choice that was made among its files
 * @param crashPoints how often the whole engine was crashed and recovered
 * @param leaderboard measures for which lower is better; empty unless every replay test passed
 * @param testable whether any part that the student writes could be run
 * @param graderFault why the grader failed; if there is one, this is no grade, whatever its rows have earned
 */
public record Result(
        GradeOptions options,
        List<Row> rows,
        List<String> notes,
        List<String> concerns,
        long crashPoints,
        Duration time,
        Map<String, BigDecimal> leaderboard,
        boolean testable,
        @Nullable String graderFault) {
    public double score() {
        return Row.earned(rows);
    }

    public double maxScore() {
        return Row.possible(rows);
    }

    public Result withRows(List<Row> other) {
        return new Result(options, other, notes, concerns, crashPoints, time, leaderboard, testable, graderFault);
    }

    /** The rows of each section, in order. */
    public Map<String, List<Row>> sections() {
        return rows.stream().collect(Collectors.groupingBy(Row::section, LinkedHashMap::new, Collectors.toList()));
    }
}
