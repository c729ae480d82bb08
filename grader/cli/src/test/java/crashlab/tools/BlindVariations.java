package crashlab.tools;

import crashlab.audit.Audit;
import crashlab.audit.AuditTable;
import crashlab.audit.BugBank;
import crashlab.audit.KnownSolution;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.junit.Session;
import crashlab.tests.Assignments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Audits correct variations that were written with no sight of the tests. */
public final class BlindVariations {
    private BlindVariations() {}

    /** The arguments are those of {@link BlindAudit}. */
    public static void main(String[] arguments) throws IOException {
        List<String> only = List.of(arguments).subList(1, arguments.length);
        Catalog catalog = new Assignments();
        try (Grader grader = new Grader(System.err::println)) {
            for (Assignment assignment : catalog.assignments()) {
                Path file = Path.of(arguments[0], assignment.name() + ".bugs");
                List<KnownSolution> variations =
                        BugBank.patches(assignment, file.toString(), Files.readString(file)).stream()
                                .filter(patch -> only.isEmpty() || only.contains(patch.name()))
                                .toList();
                if (!variations.isEmpty()) {
                    System.out.println(AuditTable.of(Audit.run(
                            grader,
                            GradeOptions.defaults(catalog, assignment),
                            variations,
                            List.of(Session.DEFAULT_SEED),
                            () -> {})));
                }
            }
        }
    }
}
