package crashlab.audit;

import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.grade.PublicCourse;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import crashlab.grading.publish.TerminalReport;
import crashlab.grading.submission.Build;
import crashlab.replay.explore.Explorer;
import crashlab.replay.explore.Reference;
import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Rule;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.report.FailureText;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Grades one solution under one seed, and holds the grade against what is known of it. */
final class Trial {
    static final int MAX_LOG_RECORDS = 20;

    private final KnownSolution solution;
    private final Build build;
    private final GradeOptions options;
    private final List<String> complaints = new ArrayList<>();

    Trial(KnownSolution solution, Build build, GradeOptions options) {
        this.solution = solution;
        this.build = build;
        this.options = options;
    }

    Verdict run() {
        Result result = Grader.gradeTrusted(build, options);
        Map<String, Double> lost = new LinkedHashMap<>();
        result.rows().forEach(row -> lost.merge(row.section(), row.test().maxScore() - row.score(), Double::sum));
        int logRecords = 0;
        if (result.graderFault() != null || !build.problems().isEmpty()) {
            complain("it could not be graded: "
                    + Objects.requireNonNullElse(
                            result.graderFault(), build.problems().values()));
        } else if (solution.isCorrect()) {
            Row.failed(result.rows()).stream()
                    .findFirst()
                    .ifPresent(row ->
                            complain("false failure in test " + row.test().title() + "\n" + row.feedback()));
        } else {
            logRecords = judgeBug(result, lost);
        }
        List<String> local =
                publicRows(Grader.gradeTrusted(build, PublicCourse.of(options).options()));
        if (!local.equals(publicRows(result))) {
            complain("lab.jar shows " + local + ", but the server " + publicRows(result));
        }
        return new Verdict(solution, lost, logRecords, result.crashPoints(), publicRules(result), complaints);
    }

    private static List<String> publicRows(Result result) {
        return result.rows().stream()
                .filter(Row::isVisible)
                .map(row -> row.test().number() + (row.passed() ? " passed" : " failed") + TerminalReport.remark(row))
                .toList();
    }

    private static Map<String, Set<String>> publicRules(Result result) {
        Map<String, Set<String>> rules = new HashMap<>();
        for (Row row : result.rows()) {
            Failure failure = row.failure();
            if (failure != null && row.isVisible()) {
                rules.computeIfAbsent(row.section(), unused -> new HashSet<>())
                        .add(failure.finding().rule().name());
            }
        }
        return rules;
    }

    private int judgeBug(Result result, Map<String, Double> lost) {
        lost.forEach((section, points) -> {
            if (points > 0
                    && !section.equals(solution.section())
                    && (solution.safe() || !section.equals(Setup.CRASH_TEST))) {
                complain("it costs points in the unrelated section " + section);
            }
        });

        List<Failure> reported = result.rows().stream()
                .filter(row -> row.section().equals(solution.section()) && !row.repeat())
                .map(Row::failure)
                .filter(Objects::nonNull)
                .toList();
        if (reported.isEmpty()) {
            complain("missed by the section " + solution.section());
            return 0;
        }
        List<String> rules = reported.stream()
                .map(failure -> failure.finding().rule().name())
                .toList();
        if (!rules.contains(solution.rule())) {
            complain("the feedback names " + rules + ", not " + solution.rule());
        }
        result.rows().stream().filter(row -> !row.repeat()).forEach(this::checkBlame);
        Set<String> charged = new HashSet<>();
        for (Failure failure : reported) {
            Rule rule = failure.finding().rule();
            charged.remove(rule.name());
            checkReport(failure, charged);
            if (rule.isConvention()) {
                charged.add(rule.name());
            } else if (solution.safe()) {
                complain("it is said to endanger data, under the rule " + rule.name());
            }
        }
        return reported.get(0).log().size();
    }

    private void checkBlame(Row row) {
        Failure failure = row.failure();
        if (failure != null
                && !solution.editedParts().contains(failure.finding().part())) {
            complain("test " + row.test().number() + " blames "
                    + failure.finding().part() + ", under the rule "
                    + failure.finding().rule().name());
        }
    }

    /**
     * The scenario's text must be short, and must be passed by the reference. It must break the same rule again, once
     * the departures of earlier reports are out of the way.
     */
    private void checkReport(Failure failure, Set<String> charged) {
        if (failure.log().size() > MAX_LOG_RECORDS && !solution.needsSize()) {
            complain("a report shows " + failure.log().size() + " log records:\n" + failure.scenario());
        }
        RecoveryMethod method = options.method();
        Scenario saved = Scenario.parse(failure.scenario().toString(), method);
        Optional<Failure> again =
                new Explorer(method, new LocalRunner(method, Sandbox.of(build.program())), charged).replay(saved);
        String rule = failure.finding().rule().name();
        if (again.isEmpty() || !again.get().finding().rule().name().equals(rule)) {
            complain("the reported scenario does not break " + rule + " when it is replayed:\n" + saved);
        }
        Reference.explorer(method)
                .replay(saved)
                .ifPresent(
                        unfair -> complain("the reference fails the reported scenario:\n" + FailureText.full(unfair)));
    }

    private void complain(String what) {
        complaints.add(solution.name() + ", seed " + options.seed() + ": " + what);
    }
}
