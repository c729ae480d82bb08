package crashlab.audit;

import crashlab.grading.grade.Background;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.grade.Scheme;
import crashlab.grading.submission.Build;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.junit.Thoroughness;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The verdicts on an assignment's solutions.
 *
 * @param wholeBank whether they are all that it has, so that a rule which none of them breaks is a gap
 */
public record Audit(Assignment assignment, List<Long> seeds, List<Verdict> verdicts, boolean wholeBank) {
    private static final int MAX_MEDIAN_LOG_RECORDS = 8;
    private static final int FEWEST_BUGS_FOR_A_MEDIAN = 8;

    /** Grades every solution under every seed, on all cores. {@code progress} hears of each finished solution. */
    public static Audit run(
            Grader grader, GradeOptions options, List<KnownSolution> solutions, List<Long> seeds, Runnable progress) {
        List<Verdict> verdicts =
                Background.all(solutions.size(), Runtime.getRuntime().availableProcessors(), index -> {
                    KnownSolution solution = solutions.get(index);
                    GradeOptions own = withOptionalParts(solution, options);
                    Verdict verdict = judge(solution, grader.build(solution.upload(), own), own, seeds);
                    progress.run();
                    return verdict;
                });
        return new Audit(options.assignment(), seeds, verdicts, false);
    }

    /** This audit, held also to what only a whole bank can show. */
    public Audit asWholeBank() {
        return new Audit(assignment, seeds, verdicts, true);
    }

    /**
     * Switches an optional part's section on for its own bugs, and for a correct solution that has the part. It has no
     * stand-ins, so a bug of another part would cost points there.
     */
    private static GradeOptions withOptionalParts(KnownSolution solution, GradeOptions options) {
        Scheme usual = options.scheme();
        SortedSet<String> with = new TreeSet<>(usual.with());
        options.method().optionalParts().stream()
                .filter(part ->
                        solution.isCorrect() ? solution.has(part) : part.name().equals(solution.section()))
                .forEach(part -> with.add(part.name()));
        return options.withScheme(usual.withSections(with, usual.points()));
    }

    /**
     * The first seed runs every section. Later ones ask of a bug only whether its own section catches it: the other
     * parts are the reference's, which is tried whole under every seed.
     */
    private static Verdict judge(KnownSolution solution, Build build, GradeOptions options, List<Long> seeds) {
        GradeOptions first = options.withSeed(seeds.get(0));
        Verdict verdict = new Trial(
                        solution,
                        build,
                        solution.isCorrect() || solution.safe()
                                ? first
                                : first.withThoroughness(Thoroughness.FIRST_LOOK))
                .run();
        if (!solution.isCorrect() && !solution.safe() && !verdict.complaints().isEmpty()) {
            verdict = new Trial(solution, build, first).run();
        }
        SortedMap<String, Double> dropped = new TreeMap<>();
        verdict.lost().keySet().stream()
                .filter(section -> !solution.isCorrect() && !section.equals(solution.section()))
                .forEach(section -> dropped.put(section, 0.0));
        Scheme usual = options.scheme();
        Scheme scheme = usual.withSections(usual.with(), dropped);
        for (long seed : seeds.subList(1, seeds.size())) {
            verdict = verdict.merge(
                    new Trial(solution, build, options.withSeed(seed).withScheme(scheme)).run());
        }
        return verdict;
    }

    public List<Verdict> bugs() {
        return verdicts.stream()
                .filter(verdict -> !verdict.solution().isCorrect())
                .toList();
    }

    /** The median length of the first log that a bug's report shows. */
    public int medianLogRecords() {
        List<Verdict> bugs = bugs();
        return bugs.stream()
                .mapToInt(Verdict::logRecords)
                .sorted()
                .skip(bugs.size() / 2)
                .findFirst()
                .orElse(0);
    }

    /** Everything that the grader got wrong. The audit passes if there is nothing. */
    public List<String> complaints() {
        List<String> complaints = new ArrayList<>();
        verdicts.forEach(verdict -> verdict.complaints().stream().limit(2).forEach(complaints::add));
        if (bugs().size() >= FEWEST_BUGS_FOR_A_MEDIAN && medianLogRecords() > MAX_MEDIAN_LOG_RECORDS) {
            complaints.add("the median report shows " + medianLogRecords() + " log records, more than "
                    + MAX_MEDIAN_LOG_RECORDS);
        }
        if (wholeBank) {
            RuleCoverage.unshown(assignment, bugs())
                    .forEach(
                            rule -> complaints.add("no bug of the bank breaks the rule " + rule + " in a public test"));
        }
        return complaints;
    }
}
