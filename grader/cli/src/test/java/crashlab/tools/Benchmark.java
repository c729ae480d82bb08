package crashlab.tools;

import crashlab.audit.BugBank;
import crashlab.audit.KnownSolution;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.tests.Assignments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Times the launcher's commands beside a cold {@code javac}, and prints the ratios. */
public final class Benchmark {
    private static final int ROUNDS = 5;
    private static final int CLASS_SIZE = 100;
    private static final int SLOW_BUGS_TIMED = 3;
    private static final String JAVAC = "cold javac";
    private static final String SOLUTION = "grade solution";
    private static final Catalog CATALOG = new Assignments();
    private static final Assignment ARIES = CATALOG.defaultAssignment();
    private static final GradeOptions OPTIONS = GradeOptions.defaults(CATALOG, ARIES);

    private final String launcher;
    private final Workbench bench;
    private final List<KnownSolution> bank = BugBank.of(ARIES);

    private Benchmark(String launcher, Workbench bench) {
        this.launcher = launcher;
        this.bench = bench;
    }

    /** The arguments are the launcher's path and then the rows to measure: any of one, bugs and class. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Workbench bench = new Workbench()) {
            new Benchmark(arguments[0], bench).run(List.of(arguments).subList(1, arguments.length));
        }
    }

    private void run(List<String> rows) throws IOException, InterruptedException {
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put(JAVAC, javac());
        commands.put(SOLUTION, List.of(launcher, "grade", "solution"));
        Path lab =
                bench.solvedStarter(launcher, BugBank.named(ARIES, "reference").upload());
        for (String section : List.of("undo", "crash")) {
            commands.put(
                    "lab.jar " + section,
                    List.of(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-jar",
                            lab.toString(),
                            section));
        }
        commands.put(
                "explain an exam log",
                List.of(launcher, "explain", bench.examLog(launcher).toString()));
        commands.put("grade an endless loop", grade(BugBank.named(ARIES, "queue-never-drained")));
        // These have the most to shrink, which costs far more in a cold JVM than the warm ranking shows.
        for (KnownSolution bug : bank.stream().filter(KnownSolution::needsSize).toList()) {
            commands.put("grade " + bug.name(), grade(bug));
        }
        if (rows.contains("bugs")) {
            for (KnownSolution bug : slowestBugs()) {
                commands.put("grade " + bug.name(), grade(bug));
            }
        }
        Map<String, Double> seconds = Stopwatch.medians(commands, ROUNDS);
        seconds.forEach(
                (name, time) -> print(name, time, time / Objects.requireNonNull(seconds.get(JAVAC)), "a cold javac"));
        if (Files.isDirectory(Path.of("/proc/self"))) {
            System.out.printf(
                    Locale.ROOT,
                    "%-48s %6d MB%n",
                    "peak memory under the Gradescope script",
                    Stopwatch.peakMegabytes(gradescope()));
        }
        if (rows.contains("class")) {
            double each = gradeClass() / CLASS_SIZE;
            print(
                    "grade-all, each of " + CLASS_SIZE + " correct ones",
                    each,
                    each / Objects.requireNonNull(seconds.get(SOLUTION)),
                    "one grade");
        }
    }

    private List<String> javac() throws IOException {
        Path sources = bench.submission(BugBank.named(ARIES, "reference").upload(), "reference");
        Path engine = Path.of(launcher).resolveSibling("skeleton/engine/target/classes");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-cp",
                engine.toString(),
                "-d",
                bench.path("classes").toString()));
        Workbench.filesIn(sources, ".java").stream()
                .filter(file -> !file.endsWith("package-info.java"))
                .forEach(file -> command.add(file.toString()));
        return command;
    }

    private List<String> grade(KnownSolution solution) throws IOException {
        return List.of(
                launcher,
                "grade",
                bench.submission(solution.upload(), solution.name()).toString());
    }

    private List<String> gradescope() throws IOException, InterruptedException {
        bench.submission(BugBank.named(ARIES, "reference").upload(), "autograder/submission");
        return List.of(
                "bash",
                bench.autograder(launcher, "autograder/source")
                        .resolve("run_autograder")
                        .toString());
    }

    /** A cold run of every bug would take too long, so a warm one in this JVM picks the few to time. */
    private List<KnownSolution> slowestBugs() {
        Map<KnownSolution, Duration> times = new HashMap<>();
        try (Grader grader = new Grader(warning -> {})) {
            bank.stream()
                    .filter(each -> !each.isCorrect())
                    .forEach(bug -> times.put(
                            bug,
                            Grader.gradeTrusted(grader.build(bug.upload(), OPTIONS), OPTIONS)
                                    .time()));
        }
        return times.entrySet().stream()
                .sorted(Map.Entry.<KnownSolution, Duration>comparingByValue().reversed())
                .limit(SLOW_BUGS_TIMED)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Correct submissions cost the most, since no test of theirs ends early. */
    private double gradeClass() throws IOException, InterruptedException {
        List<KnownSolution> correct =
                bank.stream().filter(KnownSolution::isCorrect).toList();
        for (int student = 0; student < CLASS_SIZE; student++) {
            bench.submission(correct.get(student % correct.size()).upload(), "class/student-" + student);
        }
        return Stopwatch.seconds(List.of(
                launcher,
                "grade-all",
                bench.path("class").toString(),
                "--out",
                bench.path("graded").toString()));
    }

    private static void print(String name, double seconds, double ratio, String baseline) {
        System.out.printf(Locale.ROOT, "%-48s %6.2f s %6.2fx %s%n", name, seconds, ratio, baseline);
    }
}
