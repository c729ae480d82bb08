package crashlab.grading;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.audit.BugBank;
import crashlab.audit.KnownSolution;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Row;
import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.junit.Thoroughness;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A report fits its finding, and a departure is paid for once. */
class ReportsIT {
    private static final GradeOptions ARIES =
            Fixtures.defaults(Fixtures.ARIES).withThoroughness(Thoroughness.FIRST_LOOK);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            aries     | torn-header-throws           | log     | cut inside its header          | empty table
            aries     | flush-one-short              | log     | after flush(                   | master-record
            aries     | master-not-synced            | crash   | master-record                  | checkpoint-
            aries     | flushed-lsn-before-sync      | log     | is at most Lsn.NONE            | at most -
            aries     | rec-lsn-is-page-lsn-plus-one | redo    | the offset of a frame          | CLR dirties
            aries     | rec-lsn-is-page-lsn-plus-one | crash   | Part:     redo                 | Part:     undo
            logical   | clr-repeats-the-edit         | undo    | clr-fields                     | logical-undo
            logical   | skips-slot-clrs              | redo    | Redo repeats CLRs too          | no END_CKPT
            logical   | redoes-at-equal-page-lsn     | redo    | redo-once                      | no END_CKPT
            undo-only | abort-before-pages           | forward | rollback-durable               | rollback-restores
            undo-only | abort-restores-nothing       | forward | rollback-restores              | rollback-durable
            undo-redo | redoes-newest-first          | restart | redo-order                     | pass-order
            undo-redo | trusts-unfinished-checkpoint | restart | has no END_CKPT                | pass-order
            """)
    void theReportsNameTheCause(String name, String bug, String section, String right, String misleading) {
        Assignment assignment = Fixtures.CATALOG.named(name);
        KnownSolution solution = BugBank.named(assignment, bug);

        List<Row> failed = Trusted.failedRows(
                solution.upload(),
                Trusted.only(Fixtures.defaults(assignment), section).withThoroughness(Thoroughness.FIRST_LOOK));

        assertThat(String.join("\n", failed.stream().map(Row::feedback).toList()))
                .contains(right)
                .doesNotContain(misleading);
    }

    @Test
    void aDepartureThatAPublicTestShowsFailsNoHiddenOne() {
        Upload upload =
                BugBank.named(Fixtures.ARIES, "page-changes-before-its-record").upload();

        assertThat(Trusted.failedRows(upload, Trusted.only(ARIES, "forward", "crash")))
                .isNotEmpty()
                .allMatch(row -> row.test().isVisible() && row.test().section().equals("forward"));
    }

    @Test
    void aDepartureThatShowsOnlyAfterARestartCostsOneTestOfItsOwnSection() {
        Upload upload = Trusted.patched("aries", "forward", """
                - log = context.log();
                + log = context.log(); restarted = !log.flushedLsn().isNone();
                - private final Locks locks;
                + private final Locks locks; private final boolean restarted;
                - log.flush(commit);
                + log.flush(commit); if (restarted) { pool.flushAll(); }
                """);

        assertThat(Trusted.failedRows(upload, Trusted.only(ARIES, "forward", "crash")))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.test().section()).isEqualTo("forward");
                    assertThat(row.feedback()).contains("no-force", "convention", "restart");
                });
    }

    @Test
    void aDepartureHidesNoLossOfData() {
        Upload upload = Trusted.patched("aries", "forward", """
                - logAndApply(new Update(
                + page.write(offset, after); logAndApply(new Update(
                - log.flush(commit);
                """);

        assertThat(Trusted.failedRows(upload, Trusted.only(ARIES, "forward", "crash")))
                .filteredOn(row -> row.failure().finding().rule().name().equals("commit-durable"))
                .extracting(row -> row.test().section())
                .contains("forward", "crash");
    }
}
