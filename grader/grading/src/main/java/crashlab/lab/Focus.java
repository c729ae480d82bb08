package crashlab.lab;

import crashlab.grading.grade.PublicGrader.Graded;
import crashlab.grading.grade.Row;
import crashlab.grading.grade.Rubric;
import crashlab.replay.judge.Failure;
import crashlab.replay.report.FailureText;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one row of a run that is explained in full.
 *
 * @param problem why its part could not be run, if that is why it failed
 */
record Focus(Row row, @Nullable String problem) {
    /** Code that cannot run comes first, then code that is wrong, then code that is missing. */
    static Optional<Focus> of(Graded graded) {
        List<Row> failed = Row.failed(graded.rows());
        return failed.stream()
                .flatMap(row -> graded.build().problems().values().stream()
                        .filter(problem -> isStoppedBy(problem, row))
                        .map(problem -> new Focus(row, problem)))
                .findFirst()
                .or(() -> Stream.<Predicate<Row>>of(
                                row -> row.failure() != null && !row.repeat() && !row.hitsAStub(),
                                Row::hitsAStub,
                                Table::isFile,
                                row -> true)
                        .flatMap(kind -> failed.stream().filter(kind))
                        .findFirst()
                        .or(() -> graded.rows().stream()
                                .filter(row -> row.feedback().lines().count() > 1)
                                .findFirst())
                        .map(row -> new Focus(row, null)));
    }

    private static boolean isStoppedBy(String problem, Row row) {
        boolean scaled =
                !Table.isFile(row) && List.of(Rubric.STYLE, Rubric.SCENARIOS).contains(row.section());
        return scaled
                || (row.failure() == null
                        && row.feedback().contains(problem.lines().findFirst().orElse("")));
    }

    /** The broken rule, if there is a run to step through. */
    Optional<Failure> trace() {
        return Optional.ofNullable(row.failure()).filter(failure -> !row.hitsAStub());
    }

    /** What the table does not say already, in at most this many lines. */
    List<String> lines(int room) {
        List<String> said = (problem == null ? row.feedback() : problem).lines().toList();
        if (trace().isPresent()) {
            return FailureText.within(trace().get(), room);
        } else if (row.hitsAStub() || (problem == null && Table.isFile(row))) {
            return List.of();
        }
        return said.size() <= room ? said : FailureText.middleCut(said, room - 1);
    }
}
