package crashlab.grader.targets;

import crashlab.grader.audit.Bank;
import crashlab.grader.audit.Specimen;
import crashlab.grader.grade.Grader;
import crashlab.grader.kit.ToolException;
import crashlab.grader.scenarios.Target;
import crashlab.grader.submission.Build;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Algorithms;
import crashlab.tests.suite.Suites;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks each assignment's planted bugs from its bank, and compiles them into the folder that is its argument. */
public final class CompileTargets {
    /** An assignment that has no list yet gets this many, spread over its bank. */
    private static final int UNLISTED = 6;

    private CompileTargets() {}

    public static void main(String[] arguments) throws IOException {
        Properties planted = new Properties();
        try (InputStream lists = CompileTargets.class.getResourceAsStream("planted.properties")) {
            planted.load(lists);
        }
        try (Grader grader = new Grader(warning -> {})) {
            for (Algorithm assignment : Algorithms.all()) {
                List<Target> targets = Stream.concat(
                                Stream.of(Bank.named(assignment, "reference")),
                                bugs(assignment, planted.getProperty(assignment.name())))
                        .map(specimen -> compile(grader, specimen, assignment))
                        .toList();
                Target.write(targets, assignment, Path.of(arguments[0]));
            }
        }
    }

    private static Stream<Specimen> bugs(Algorithm assignment, @Nullable String listed) {
        List<Specimen> bugs = Bank.of(assignment).stream()
                .filter(each -> !each.isCorrect()
                        && !each.needsSize()
                        && !Suites.optional(assignment).containsKey(each.section()))
                .toList();
        if (listed != null) {
            return Stream.of(listed.split(" +", -1))
                    .map(name -> bugs.stream()
                            .filter(bug -> bug.name().equals(name))
                            .findFirst()
                            .orElseThrow(() -> new ToolException("the bank has lost the planted bug " + name)));
        }
        int count = Math.min(UNLISTED, bugs.size());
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
