package crashlab.grading.grade;

import crashlab.gradebook.Points;
import crashlab.replay.judge.Failure;
import crashlab.replay.trace.Fault;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One test's line in a result.
 *
 * @param share how much of the test's points it earns; a replay test earns all or none
 * @param feedback what the student may read
 * @param repeat whether an earlier row explains this failure
 * @param failure the broken rule and its run, for staff: it ignores how much the student may be told
 */
public record Row(
        TestInfo test,
        double share,
        String feedback,
        boolean repeat,
        @Nullable Failure failure) {
    Row(TestInfo test, double share, String feedback) {
        this(test, share, feedback, false, null);
    }

    public static double earned(List<Row> rows) {
        return rows.stream().mapToDouble(Row::score).sum();
    }

    public static double possible(List<Row> rows) {
        return rows.stream().mapToDouble(row -> row.test.maxScore()).sum();
    }

    public static List<Row> failed(List<Row> rows) {
        return rows.stream().filter(row -> !row.passed()).toList();
    }

    public String section() {
        return test.section();
    }

    public boolean isVisible() {
        return test.isVisible();
    }

    Row worth(double points) {
        return new Row(test.worth(points), share, feedback, repeat, failure);
    }

    /** The method that is not written yet, if that is why it failed. */
    public Optional<String> stub() {
        return Optional.ofNullable(failure)
                .map(it -> it.finding().fault())
                .filter(fault -> fault.kind() == Fault.Kind.NOT_IMPLEMENTED)
                .map(Fault::summary);
    }

    public boolean hitsAStub() {
        return stub().isPresent();
    }

    public boolean passed() {
        return share >= 1;
    }

    /** Part of the points is rounded to hundredths, so that the rows as they are shown add up to the total. */
    public double score() {
        return passed() ? test.maxScore() : Points.inHundredths(share * test.maxScore());
    }
}
