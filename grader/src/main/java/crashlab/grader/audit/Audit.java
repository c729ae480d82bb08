package crashlab.grader.audit;

import crashlab.grader.grade.GradeOptions;
import crashlab.grader.grade.Grader;
import crashlab.grader.grade.Reveal;
import crashlab.grader.submission.Build;
import crashlab.replay.algorithm.Algorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The verdicts on an assignment's specimens. */
public record Audit(Algorithm assignment, List<Long> seeds, List<Verdict> verdicts) {
    private static final int MAX_MEDIAN_LOG_RECORDS = 8;
    private static final int FEWEST_BUGS_FOR_A_MEDIAN = 8;

    /** Grades every specimen under every seed, on all cores. {@code progress} hears of each finished specimen. */
    public static Audit run(
            Grader grader, Algorithm assignment, List<Specimen> specimens, List<Long> seeds, Runnable progress) {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<Verdict>> verdicts = specimens.stream()
                    .map(specimen -> CompletableFuture.supplyAsync(
                            () -> {
                                Build build = grader.build(specimen.upload(), assignment);
                                Verdict verdict = seeds.stream()
                                        .map(seed -> new Trial(
                                                        specimen,
                                                        build,
                                                        new GradeOptions(assignment, seed, Reveal.SCENARIO))
                                                .run())
                                        .reduce(Verdict::merge)
                                        .orElseThrow();
                                progress.run();
                                return verdict;
                            },
                            pool))
                    .toList();
            return new Audit(
                    assignment,
                    seeds,
                    verdicts.stream().map(CompletableFuture::join).toList());
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    public List<Verdict> bugs() {
        return verdicts.stream()
                .filter(verdict -> !verdict.specimen().isCorrect())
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
        return complaints;
    }
}
