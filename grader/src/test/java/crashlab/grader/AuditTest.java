package crashlab.grader;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.grader.audit.Audit;
import crashlab.grader.audit.AuditTable;
import crashlab.grader.audit.Bank;
import crashlab.grader.audit.Specimen;
import crashlab.grader.cli.Main;
import crashlab.grader.grade.Grader;
import crashlab.grader.submission.Upload;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Algorithms;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static final Algorithm ARIES = Algorithms.named("aries");

    @Test
    void everyBugIsCaughtInItsSectionAndEveryCorrectSolutionEarnsFullMarks() {
        StringWriter out = new StringWriter();

        int exitCode = Main.run(new PrintWriter(out), new PrintWriter(out), "audit");

        assertThat(exitCode).as(out.toString()).isZero();
        assertThat(Bank.of(ARIES)).filteredOn(each -> !each.isCorrect()).hasSizeGreaterThanOrEqualTo(50);
    }

    @Test
    void theAuditFailsOnAMissAFalseFailureAndAnUnrelatedSection() {
        Upload buggy = Bank.named(ARIES, "oldest-first").upload();
        Upload redoOnly = Upload.of(Submission.of("Redo").files());
        List<Specimen> mislabelled = List.of(
                new Specimen("a", "", "redo", "redo-set", false, buggy),
                new Specimen("b", "", Specimen.CORRECT, "", false, buggy),
                new Specimen("c", "", "undo", "locks", false, buggy),
                new Specimen("d", "", Specimen.CORRECT, "", false, redoOnly));

        try (Grader grader = new Grader(warning -> {})) {
            String table = AuditTable.of(Audit.run(grader, ARIES, mislabelled, List.of(1L), () -> {}));

            assertThat(table)
                    .contains(
                            "a, seed 1: missed by the section redo",
                            "a, seed 1: it costs points in the unrelated section undo",
                            "b, seed 1: false failure",
                            "c, seed 1: the feedback names [undo-order], not locks",
                            "d, seed 1: it could not be graded");
        }
    }
}
