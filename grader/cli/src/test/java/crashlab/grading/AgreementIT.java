package crashlab.grading;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.grading.grade.Background;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Row;
import crashlab.grading.submission.Upload;
import crashlab.replay.junit.Thoroughness;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever a part's section accepts passes end to end with the other parts' references. The parts hand each other
 * recLSNs and pageLSNs, so each place that sets one is tried with values of every kind, right or wrong.
 */
@LongRun
class AgreementIT {
    private static final String RESTORE = "page.write(update.offset(), update.before());";
    private static final String REDO = "page.write(update.offset(), update.after());";
    private static final String REPEAT = "page.setPageLsn(entry.lsn());";
    private static final List<String> PAGE_LSNS = Stream.of(
                    "Lsn.NONE",
                    "log.flushedLsn()",
                    "new Lsn(page.pageLsn().value() + 1)",
                    "log.scanBackward().iterator().next().lsn()")
            .map(lsn -> "@ page.setPageLsn(" + lsn + ");")
            .toList();

    static Stream<Arguments> places() {
        return Stream.of(
                Arguments.of(
                        "aries",
                        "redo",
                        "recLsns.forEach(dirtyPages::put);",
                        Stream.of("Lsn.NONE", "new Lsn(0)", "new Lsn(lsn.value() - 1)", "new Lsn(lsn.value() + 1)")
                                .map(recLsn -> "recLsns.forEach((page, lsn) -> dirtyPages.put(page, " + recLsn + "));")
                                .toList()),
                Arguments.of(
                        "aries",
                        "undo",
                        "dirtyPages.putIfAbsent(page.id(), clr);",
                        Stream.of("undone", "update.prevLsn()", "page.pageLsn()")
                                .map(recLsn -> "dirtyPages.putIfAbsent(page.id(), " + recLsn + ");")
                                .toList()),
                Arguments.of("undo-only", "forward", RESTORE, PAGE_LSNS),
                Arguments.of("undo-only", "restart", RESTORE, PAGE_LSNS),
                Arguments.of("redo-only", "forward", REDO, PAGE_LSNS),
                Arguments.of("redo-only", "restart", REDO, PAGE_LSNS),
                Arguments.of("undo-redo", "restart", REDO, PAGE_LSNS),
                Arguments.of("fast-rollback", "forward", RESTORE, PAGE_LSNS),
                Arguments.of("fast-rollback", "restart", RESTORE, PAGE_LSNS),
                Arguments.of("repeat-history", "restart", REPEAT, PAGE_LSNS),
                Arguments.of(
                        "logical",
                        "redo",
                        "if (page.pageLsn().isBefore(lsn)) {",
                        List.of(
                                "if (change instanceof Redoable || page.pageLsn().isBefore(lsn)) {",
                                "if (!page.pageLsn().isAfter(lsn)) {")));
    }

    @ParameterizedTest
    @MethodSource("places")
    void whatASectionAcceptsPassesEndToEnd(String assignment, String part, String place, List<String> variants) {
        GradeOptions options = Fixtures.defaults(Fixtures.CATALOG.named(assignment));

        List<List<Row>> disagreements = Background.all(variants.size(), 2, index -> {
            Upload upload = Trusted.patched(
                    assignment,
                    part,
                    "- " + place + "\n+ " + variants.get(index).replace("@", place));
            return Trusted.failedRows(upload, Trusted.only(options, part)).isEmpty()
                    ? Trusted.failedRows(
                            upload, Trusted.only(options, "crash").withThoroughness(Thoroughness.FIRST_LOOK))
                    : List.of();
        });

        assertThat(disagreements.stream().flatMap(List::stream).map(Row::feedback))
                .isEmpty();
    }
}
