package crashlab.tools;

import crashlab.audit.BugBank;
import crashlab.audit.KnownSolution;
import crashlab.gradebook.Points;
import crashlab.grading.grade.Background;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import crashlab.grading.grade.Rubric;
import crashlab.grading.submission.Build;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.judge.Failure;
import crashlab.replay.scenario.Setup;
import crashlab.replay.text.Excerpt;
import crashlab.tests.Assignments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;

/** Grades mistakes that were written with no sight of the tests, and lists those that keep their section's marks. */
public final class BlindAudit {
    private static final int SEEDS = 5;
    private static final Catalog CATALOG = new Assignments();

    private record Mistake(Assignment assignment, KnownSolution solution) {}

    /** {@code ownSection} is the points lost there under the kindest seed. */
    private record Grade(Mistake mistake, double ownSection, boolean caughtByCrash, int records, String report) {}

    private BlindAudit() {}

    /**
     * The arguments are a folder with a file {@code ASSIGNMENT.bugs} for each assignment, and any names to try alone.
     */
    public static void main(String[] arguments) throws IOException {
        List<String> only = List.of(arguments).subList(1, arguments.length);
        List<Mistake> mistakes = new ArrayList<>();
        for (Assignment assignment : CATALOG.assignments()) {
            Path file = Path.of(arguments[0], assignment.name() + ".bugs");
            BugBank.patches(assignment, file.toString(), Files.readString(file)).stream()
                    .filter(patch -> only.isEmpty() || only.contains(patch.name()))
                    .forEach(patch -> mistakes.add(new Mistake(assignment, patch)));
        }
        List<Grade> grades;
        try (Grader grader = new Grader(System.err::println)) {
            grades = Background.all(
                    mistakes.size(),
                    Runtime.getRuntime().availableProcessors(),
                    index -> grade(mistakes.get(index), grader));
        }
        grades.forEach(BlindAudit::print);
        List<Grade> caught =
                grades.stream().filter(grade -> grade.ownSection() > 0).toList();
        long byCrash = grades.stream().filter(Grade::caughtByCrash).count();
        System.out.printf(
                "Under %d seeds: %d mistakes, %d caught in their own section, %d only by crash, %d kept full"
                        + " marks. Median log records in a report: %d.%n",
                SEEDS,
                grades.size(),
                caught.size(),
                byCrash,
                grades.size() - caught.size() - byCrash,
                caught.stream()
                        .mapToInt(Grade::records)
                        .sorted()
                        .skip(caught.size() / 2)
                        .findFirst()
                        .orElse(0));
    }

    private static Grade grade(Mistake mistake, Grader grader) {
        String section = mistake.solution().section();
        Build build = grader.build(mistake.solution().upload(), options(mistake.assignment(), section));
        Result own = kindest(build, options(mistake.assignment(), section));
        double lost = own.maxScore() - own.score();
        Optional<Failure> failure =
                own.rows().stream().map(Row::failure).filter(Objects::nonNull).findFirst();
        boolean byCrash = lost == 0
                && !kindest(build, options(mistake.assignment(), Setup.CRASH_TEST)).rows().stream()
                        .allMatch(Row::passed);
        return new Grade(
                mistake,
                lost,
                byCrash,
                failure.map(found -> found.log().size()).orElse(0),
                failure.map(found -> found.finding().rule().name()
                                + (found.sizeHint().isEmpty() ? "" : ", by size"))
                        .orElse(""));
    }

    private static Result kindest(Build build, GradeOptions options) {
        if (!build.problems().isEmpty()) {
            throw new IllegalStateException(build.problems().toString());
        }
        List<Result> results = LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> Grader.gradeTrusted(build, options.withSeed(seed)))
                .toList();
        results.forEach(BlindAudit::requireAGrade);
        return Collections.max(results, Comparator.comparingDouble(Result::score));
    }

    private static void requireAGrade(Result result) {
        if (result.graderFault() != null) {
            throw new IllegalStateException(Excerpt.of(result.graderFault(), 1_000));
        }
    }

    /** Only this section is graded. */
    private static GradeOptions options(Assignment assignment, String section) {
        GradeOptions usual = GradeOptions.defaults(CATALOG, assignment);
        SortedMap<String, Double> points = new TreeMap<>();
        Rubric.sections(usual).keySet().forEach(other -> points.put(other, 0.0));
        SortedSet<String> with = new TreeSet<>(points.remove(section) == null ? Set.of(section) : Set.of());
        return usual.withScheme(usual.scheme().withSections(with, points));
    }

    private static void print(Grade grade) {
        KnownSolution solution = grade.mistake().solution();
        System.out.printf(
                "%-15s %-14s %-50s %s%n",
                grade.mistake().assignment().name(),
                solution.section(),
                solution.name(),
                grade.ownSection() > 0
                        ? "-" + Points.text(grade.ownSection()) + " " + grade.report()
                        : grade.caughtByCrash() ? "ONLY CRASH" : "SURVIVED");
    }
}
