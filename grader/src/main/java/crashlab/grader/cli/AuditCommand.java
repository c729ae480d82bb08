package crashlab.grader.cli;

import crashlab.grader.audit.Audit;
import crashlab.grader.audit.AuditTable;
import crashlab.grader.audit.Bank;
import crashlab.grader.audit.Specimen;
import crashlab.grader.grade.Grader;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.aries.Aries;
import crashlab.replay.junit.Session;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code crashlab audit}. */
@Command(
        name = "audit",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Grades the bug bank and the correct solutions. Fails on a missed bug,"
                + " a false failure, or points lost in an unrelated section.",
        footer = "%nExample:%n  crashlab audit --assignment aries --seeds 20")
final class AuditCommand implements Callable<Integer> {
    private static final int MAX_SEEDS = 1_000;
    private static final int PROGRESS_EVERY = 20;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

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

    @Override
    public Integer call() {
        if (seedCount < 1 || seedCount > MAX_SEEDS) {
            throw new InputException("--seeds must be from 1 to " + MAX_SEEDS);
        }
        boolean all = assignment == null && only.isEmpty();
        List<Algorithm> assignments =
                all ? Algorithms.all() : List.of(Algorithms.named(Objects.requireNonNullElse(assignment, Aries.NAME)));
        boolean sound = true;
        try (Grader grader = new Grader(spec.commandLine().getErr()::println)) {
            for (Algorithm each : assignments) {
                Audit audit = audit(grader, each);
                spec.commandLine().getOut().println(AuditTable.of(audit));
                spec.commandLine().getOut().flush();
                sound &= audit.complaints().isEmpty();
            }
        }
        return sound ? 0 : Main.FAILED;
    }

    private Audit audit(Grader grader, Algorithm each) {
        List<Specimen> specimens = only.isEmpty()
                ? Bank.of(each)
                : only.stream().map(name -> Bank.named(each, name)).toList();
        AtomicInteger done = new AtomicInteger();
        return Audit.run(
                grader,
                each,
                specimens,
                LongStream.range(0, seedCount)
                        .map(index -> seed + index)
                        .boxed()
                        .toList(),
                () -> {
                    int count = done.incrementAndGet();
                    if (count % PROGRESS_EVERY == 0) {
                        spec.commandLine().getErr().println(each.name() + ": " + count + " of " + specimens.size());
                    }
                });
    }
}
