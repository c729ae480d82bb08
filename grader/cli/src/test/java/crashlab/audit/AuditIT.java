package crashlab.audit;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.grading.Submission;
import crashlab.grading.Trusted;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.junit.Thoroughness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AuditIT {

    @Test
    @LongRun
    void everyBugIsCaughtInItsSectionAndEveryCorrectSolutionEarnsFullMarks() {
        Cli audit = Cli.run("audit");

        assertThat(audit.exitCode()).as(audit.out()).isZero();
    }

    /** One bug for each rule meets every section, and the others only their own. */
    @Test
    void aShorterAuditOfTheWholeBankFindsNothing() {
        Set<String> rules = new HashSet<>();
        try (Grader grader = new Grader(warning -> {})) {
            for (Assignment assignment : Fixtures.CATALOG.assignments()) {
                GradeOptions whole = Fixtures.defaults(assignment);
                Map<GradeOptions, List<KnownSolution>> batches = new LinkedHashMap<>();
                Map<String, GradeOptions> alone = new HashMap<>();
                for (KnownSolution each : BugBank.of(assignment)) {
                    GradeOptions options = each.isCorrect()
                            ? whole.withThoroughness(Thoroughness.FIRST_LOOK)
                            : !each.safe() && !each.needsSize() && rules.add(each.rule())
                                    ? whole
                                    : alone.computeIfAbsent(each.section(), own -> Trusted.only(whole, own));
                    batches.computeIfAbsent(options, unused -> new ArrayList<>())
                            .add(each);
                }
                List<Verdict> verdicts = new ArrayList<>();
                batches.forEach((options, solutions) ->
                        verdicts.addAll(Audit.run(grader, options, solutions, List.of(1L), () -> {})
                                .verdicts()));

                assertThat(new Audit(assignment, List.of(1L), verdicts, true).complaints())
                        .isEmpty();
            }
        }
        assertThat(BugBank.of(Fixtures.ARIES))
                .filteredOn(each -> !each.isCorrect())
                .hasSizeGreaterThanOrEqualTo(50);
    }

    @Test
    void theAuditFailsOnAMissAFalseFailureAndAnUnrelatedSection() {
        Upload buggy = BugBank.named(Fixtures.ARIES, "oldest-first").upload();
        Upload redoOnly = Upload.of(Submission.of("Redo").files());
        List<KnownSolution> mislabelled = List.of(
                new KnownSolution("a", "redo", "redo-set", false, buggy),
                new KnownSolution("b", KnownSolution.CORRECT, "", false, buggy),
                new KnownSolution("c", "undo", "locks", false, buggy),
                new KnownSolution("e", "undo", "undo-order", false, false, Set.of("redo"), buggy),
                new KnownSolution("d", KnownSolution.CORRECT, "", false, redoOnly));

        GradeOptions firstLook = Fixtures.defaults(Fixtures.ARIES).withThoroughness(Thoroughness.FIRST_LOOK);
        try (Grader grader = new Grader(warning -> {})) {
            String table = AuditTable.of(Audit.run(grader, firstLook, mislabelled, List.of(1L), () -> {}));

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
