package crashlab.cli;

import crashlab.audit.Audit;
import crashlab.audit.AuditTable;
import crashlab.audit.BugBank;
import crashlab.audit.KnownSolution;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.junit.Session;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code crashlab audit}. */
@Command(
        name = "audit",
        description = "Grades the bug bank and the correct solutions. Fails on a missed bug,"
                + " a false failure, points lost in an unrelated section, or a rule that no public test shows.",
        footer = "%nExample:%n  crashlab audit --assignment aries --seeds 20")
final class AuditCommand extends Subcommand {
    private static final int MAX_SEEDS = 1_000;
    private static final int PROGRESS_EVERY = 20;

    @Option(names = "--assignment", paramLabel = "NAME", description = "Audit this assignment only. Default: all.")
    private @Nullable String assignment;

    @Option(names = "--seed", paramLabel = "N", description = "The first course seed. Default: ${DEFAULT-VALUE}.")
    private long seed = Session.DEFAULT_SEED;

    @Option(names = "--seeds", paramLabel = "COUNT", description = "How many seeds to try. Default: ${DEFAULT-VALUE}.")
    private int seedCount = 1;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            split = ",",
            description = "Only these bugs or solutions of the assignment.")
    private List<String> only = new ArrayList<>();

    AuditCommand(Catalog catalog) {
        super(catalog);
    }

    @Override
    public Integer call() {
        if (seedCount < 1 || seedCount > MAX_SEEDS) {
            throw new InputException("--seeds must be from 1 to " + MAX_SEEDS);
        }
        boolean all = assignment == null && only.isEmpty();
        List<Assignment> assignments = all
                ? catalog.assignments()
                : List.of(assignment == null ? catalog.defaultAssignment() : catalog.named(assignment));
        boolean sound = true;
        try (Grader grader = new Grader(stderr()::println)) {
            for (Assignment each : assignments) {
                Audit audit = audit(grader, each);
                stdout().println(AuditTable.of(audit));
                stdout().flush();
                sound &= audit.complaints().isEmpty();
            }
        }
        return sound ? 0 : Main.FAILED;
    }

    private Audit audit(Grader grader, Assignment each) {
        List<KnownSolution> solutions = only.isEmpty()
                ? BugBank.of(each)
                : only.stream().map(name -> BugBank.named(each, name)).toList();
        AtomicInteger done = new AtomicInteger();
        Audit audit = Audit.run(
                grader,
                GradeOptions.defaults(catalog, each),
                solutions,
                LongStream.range(0, seedCount)
                        .map(index -> seed + index)
                        .boxed()
                        .toList(),
                () -> {
                    int count = done.incrementAndGet();
                    if (count % PROGRESS_EVERY == 0) {
                        stderr().println(each.name() + ": " + count + " of " + solutions.size());
                    }
                });
        return only.isEmpty() ? audit.asWholeBank() : audit;
    }
}
