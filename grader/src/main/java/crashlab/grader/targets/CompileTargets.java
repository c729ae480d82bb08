package crashlab.grader.targets;

import crashlab.grader.audit.Bank;
import crashlab.grader.audit.Specimen;
import crashlab.grader.grade.Grader;
import crashlab.grader.kit.ToolException;
import crashlab.grader.scenarios.Target;
import crashlab.grader.submission.Build;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.aries.Aries;
import crashlab.tests.suite.Suites;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks each assignment's planted bugs from its bank, and compiles them into the folder that is its argument. */
public final class CompileTargets {
    /** Three for each part, which take some thought to expose. */
    private static final List<String> OF_ARIES = List.of(
            "flush-without-sync",
            "scan-misses-tail",
            "torn-record-read-as-whole",
            "rollback-follows-prev-through-clr",
            "force-to-rec-lsn",
            "master-before-force",
            "checkpoint-revives-ended",
            "scanned-clr-does-not-dirty-page",
            "checkpoint-lowers-status",
            "skips-clrs",
            "skips-page-lsn-test",
            "evicted-page-is-skipped",
            "one-loser-at-a-time",
            "ignores-undo-next",
            "throws-between-last-clr-and-end");

    private static final int OF_ANY_OTHER = 6;

    private CompileTargets() {}

    public static void main(String[] arguments) throws IOException {
        try (Grader grader = new Grader(warning -> {})) {
            for (Algorithm assignment : Algorithms.all()) {
                List<Target> targets = Stream.concat(Stream.of(Bank.named(assignment, "reference")), bugs(assignment))
                        .map(specimen -> compile(grader, specimen, assignment))
                        .toList();
                Target.write(targets, assignment, Path.of(arguments[0]));
            }
        }
    }

    private static Stream<Specimen> bugs(Algorithm assignment) {
        List<Specimen> bugs = Bank.of(assignment).stream()
                .filter(each -> !each.isCorrect()
                        && !each.needsSize()
                        && !Suites.optional(assignment).containsKey(each.section()))
                .toList();
        if (assignment.name().equals(Aries.NAME)) {
            return OF_ARIES.stream()
                    .map(name -> bugs.stream()
                            .filter(bug -> bug.name().equals(name))
                            .findFirst()
                            .orElseThrow(() -> new ToolException("the bank has lost the planted bug " + name)));
        }
        int count = Math.min(OF_ANY_OTHER, bugs.size());
        return IntStream.range(0, count).mapToObj(index -> bugs.get(index * bugs.size() / count));
    }

    private static Target compile(Grader grader, Specimen specimen, Algorithm assignment) {
        Build build = grader.build(specimen.upload(), assignment);
        if (!build.problems().isEmpty()) {
            throw new ToolException(
                    specimen.name() + " of " + assignment.name() + " does not build: " + build.problems());
        }
        return new Target(specimen.section(), specimen.rule(), build.program());
    }
}
