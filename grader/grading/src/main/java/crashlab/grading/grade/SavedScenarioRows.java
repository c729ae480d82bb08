package crashlab.grading.grade;

import crashlab.grading.scenarios.ScenarioEligibility;
import crashlab.grading.submission.Build;
import crashlab.replay.explore.Explorer;
import crashlab.replay.judge.Failure;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.report.FailureText;
import crashlab.replay.run.Runner;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.replay.trace.RecordedRun;
import crashlab.replay.tracepage.TracePage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A row for each of a student's scenario files, on their own machine. It has no number and no points, and fails if the
 * server will not count the file, or if the student's code fails it.
 */
final class SavedScenarioRows {
    private static final String MAY_COVER_MORE = " The server may count more of them.";
    private static final int MAX_NAME = 80;

    private final Build build;
    private final GradeOptions options;
    private final Runner runner;
    private final Set<Scenario> padded = new HashSet<>();
    private final Set<Scenario> answeredOtherwise = new HashSet<>();
    private final Optional<ScenarioEligibility> eligibility;
    private final Map<String, String> refused;
    private Optional<Supplier<String>> soundPage = Optional.empty();

    /** The runs that a scenario takes are counted on the student's code, as the reference is not here. */
    SavedScenarioRows(Build build, GradeOptions options, Runner runner, Runner counted) {
        this.build = build;
        this.options = options;
        this.runner = runner;
        eligibility = Rubric.grades(Rubric.SCENARIOS, options)
                ? Optional.of(ScenarioEligibility.of(build.scenarios(), options.scope(), counted, this::review))
                : Optional.empty();
        refused = eligibility.map(ScenarioEligibility::refused).orElse(Map.of());
    }

    /** Those that are sure to count. Where only the server can tell, it can only give more. */
    List<Scenario> admitted() {
        return eligibility.stream()
                .flatMap(done -> done.admitted().values().stream())
                .filter(own -> !padded.contains(own) && !answeredOtherwise.contains(own))
                .toList();
    }

    /** How near the scenarios are to the limit on runs, and whether some may count only on the server. */
    Optional<String> runsTaken() {
        return eligibility
                .filter(done -> !done.admitted().isEmpty())
                .map(done ->
                        done.runsTaken() + (admitted().size() < done.admitted().size() ? MAY_COVER_MORE : ""));
    }

    /** The trace page of the last scenario with fixed crashes that has passed. */
    Optional<Supplier<String>> soundPage() {
        return soundPage;
    }

    List<Row> rows() {
        return build.scenarios().entrySet().stream()
                .map(file -> row(file.getKey(), file.getValue()))
                .toList();
    }

    /** Why the server will not count a file, for each that is meant for this course. */
    List<String> refusals() {
        return build.scenarios().entrySet().stream()
                .filter(file -> !isForAnotherCourse(file.getValue()))
                .flatMap(file -> Stream.ofNullable(refused.get(file.getKey())))
                .toList();
    }

    /** Runs one file, whether it counts or not. {@code alone} says that the student is watching what it prints. */
    Row replay(String path, byte[] content, boolean alone) {
        TestInfo test = test(path);
        String text = TextFiles.decode(content);
        try {
            Scenario scenario = Scenario.parse(text, options.catalog());
            Optional<String> problem = partsUsedBy(scenario).stream()
                    .flatMap(part -> Stream.ofNullable(build.problems().get(part.name())))
                    .findFirst();
            if (problem.isPresent()) {
                return new Row(test, 0, Feedback.notRun(problem.get()), true, null);
            }
            return failureOf(scenario, text)
                    .map(failure -> new Row(test, 0, FailureText.inALine(failure), false, failure))
                    .orElseGet(() -> refused.containsKey(path)
                            ? new Row(test, 0, "Your code passes it, but " + refused.get(path))
                            : new Row(test, 1, remark(scenario, text, alone)));
        } catch (InputException e) {
            return new Row(test, 0, test.name() + ": " + e.getMessage());
        }
    }

    private void review(Scenario own, Optional<Failure> failure, List<Scenario> inStarter) {
        if (!inStarter.isEmpty()) {
            padded.add(own);
        } else if (failure.isPresent() && !own.expected().equals(Expected.NOTHING)) {
            answeredOtherwise.add(own);
        }
    }

    private Row row(String path, byte[] content) {
        if (isForAnotherCourse(content)) {
            return new Row(test(path), 1, refused.getOrDefault(path, "It is for a part that this course leaves out."));
        }
        return refused.containsKey(path) ? new Row(test(path), 0, refused.get(path)) : replay(path, content, false);
    }

    private boolean isForAnotherCourse(byte[] content) {
        try {
            Scenario scenario = Scenario.parse(TextFiles.decode(content), options.catalog());
            return !options.usedParts().containsAll(partsUsedBy(scenario));
        } catch (InputException toldInItsRow) {
            return false;
        }
    }

    private List<Part> partsUsedBy(Scenario scenario) {
        return options.method().partsUsedBy(scenario.setup().test());
    }

    /** A scenario that passes stays one that passes, even on an impossible log: students have stored such files. */
    private String remark(Scenario passed, String text, boolean alone) {
        try {
            Scenario.parsePossible(text, options.catalog());
        } catch (InputException impossible) {
            return "Your code passes it, but that shows nothing: " + impossible.getMessage();
        }
        if (padded.contains(passed)) {
            return "It adds only a few lines to a scenario that you were given, so it counts only if it exposes a"
                    + " further bug. Only the server can tell.";
        }
        if (passed.steps().get(passed.steps().size() - 1) instanceof Step.Crash) {
            return "It ends in a crash, so no recovery from that is tried; add 'restart'.";
        }
        return alone && !passed.isConcrete()
                ? "It passes at every crash. To see what your code prints, or a trace page, write 'crash'"
                        + " for 'crash anywhere'."
                : "";
    }

    private Optional<Failure> failureOf(Scenario scenario, String text) {
        Explorer explorer = options.scope().explorer(runner);
        List<RecordedRun> runs = new ArrayList<>();
        Optional<Failure> failure;
        try {
            failure = scenario.isConcrete()
                    ? explorer.replay(scenario, runs::add)
                    : explorer.explore(List.of(scenario))
                            .map(found -> explorer.replay(found.scenario()).orElse(found));
        } catch (RuntimeException confused) {
            Scenario.parsePossible(text, options.catalog());
            throw confused;
        }
        if (failure.isPresent()) {
            Scenario.parsePossible(text, options.catalog());
        } else if (scenario.isConcrete()) {
            soundPage = Optional.of(() -> TracePage.of(scenario, runs));
        }
        return failure;
    }

    private static TestInfo test(String path) {
        String name = Excerpt.of(path.substring(path.lastIndexOf('/') + 1), MAX_NAME);
        return new TestInfo("", name, List.of(Rubric.SCENARIOS), 0, GradedTest.VISIBLE, 0);
    }
}
