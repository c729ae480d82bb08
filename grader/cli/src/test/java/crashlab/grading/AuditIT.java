package crashlab.grading;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.audit.Audit;
import crashlab.audit.AuditTable;
import crashlab.audit.BugBank;
import crashlab.audit.KnownSolution;
import crashlab.cli.Main;
import crashlab.grading.grade.Grader;
import crashlab.grading.submission.Upload;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AuditIT {

    @Test
    void everyBugIsCaughtInItsSectionAndEveryCorrectSolutionEarnsFullMarks() {
        StringWriter out = new StringWriter();

        int exitCode = Main.run(new PrintWriter(out), new PrintWriter(out), "audit");

        assertThat(exitCode).as(out.toString()).isZero();
        assertThat(BugBank.of(Fixtures.ARIES))
                .filteredOn(each -> !each.isCorrect())
                .hasSizeGreaterThanOrEqualTo(50);
    }

    @Test
    void theAuditFailsOnAMissAFalseFailureAndAnUnrelatedSection() {
        Upload buggy = BugBank.named(Fixtures.ARIES, "oldest-first").upload();
        Upload redoOnly = Upload.of(Submission.of("Redo").files());
        List<KnownSolution> mislabelled = List.of(
                new KnownSolution("a", "", "redo", "redo-set", false, buggy),
                new KnownSolution("b", "", KnownSolution.CORRECT, "", false, buggy),
                new KnownSolution("c", "", "undo", "locks", false, buggy),
                new KnownSolution("e", "", "undo", "undo-order", false, false, Set.of("redo"), buggy),
                new KnownSolution("d", "", KnownSolution.CORRECT, "", false, redoOnly));

        try (Grader grader = new Grader(warning -> {})) {
            String table = AuditTable.of(
                    Audit.run(grader, Fixtures.defaults(Fixtures.ARIES), mislabelled, List.of(1L), () -> {}));

            assertThat(table)
                    .contains(
                            "a, seed 1: missed by the section redo",
                            "a, seed 1: it costs points in the unrelated section undo",
                            "b, seed 1: false failure",
                            "c, seed 1: the feedback names [undo-order], not locks",
                            "e, seed 1: test 5.02 blames undo",
                            "d, seed 1: it could not be graded");
        }
    }
}
