package crashlab.grading.scenarios;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.explore.Explorer;
import crashlab.replay.judge.Failure;
import crashlab.replay.run.Runner;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.KnownMethods;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.replay.text.ToolException;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Trace;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;

/**
 * Decides which of a student's scenarios count: their own, that are possible and within the limits. What needs the
 * staff's code is left to a {@link Referee}, so a student's machine refuses all the rest in the server's words.
 */
public final class ScenarioEligibility {
    static final int MAX_FILES = 40;
    static final int MAX_FILE_BYTES = 16_000;
    static final int MAX_STEPS = 60;
    static final int MAX_RUNS = 1_000;
    static final int MAX_LARGE_BYTES = 200_000;
    private static final int MAX_REASON = 300;

    private final Scope scope;
    private final Runner runner;
    private final Referee referee;
    private final Set<ByteBuffer> contents = new HashSet<>();
    private final Set<Scenario> seen = new HashSet<>();
    private final Map<String, Scenario> admitted = new LinkedHashMap<>();
    private final Map<String, String> refused = new LinkedHashMap<>();
    private int files;
    private int runsMade;

    /** Has the last word on a scenario. */
    public interface Referee {
        /**
         * Throws {@link InputException} to refuse it.
         *
         * @param failure how the code that its runs were counted on has failed it
         * @param padded the given scenarios to which it adds only a few lines
         */
        void review(Scenario scenario, Optional<Failure> failure, List<Scenario> padded);
    }

    private ScenarioEligibility(Scope scope, Runner runner, Referee referee) {
        this.scope = scope;
        this.runner = runner;
        this.referee = referee;
    }

    /** The runs that the files take are counted on {@code runner}. */
    public static ScenarioEligibility of(SortedMap<String, byte[]> files, Scope scope, Runner runner, Referee referee) {
        ScenarioEligibility eligibility = new ScenarioEligibility(scope, runner, referee);
        files.forEach(eligibility::consider);
        return eligibility;
    }

    /** Those that count, by path. */
    public Map<String, Scenario> admitted() {
        return admitted;
    }

    /** Why each of the others does not, by path. */
    public Map<String, String> refused() {
        return refused;
    }

    public String runsTaken() {
        return "Your scenarios take about " + runsMade + " of the " + MAX_RUNS + " runs that they may.";
    }

    private void consider(String path, byte[] content) {
        Assignment assignment = scope.assignment();
        if (scope.catalog().assignments().stream()
                .anyMatch(other -> !other.name().equals(assignment.name())
                        && ("/" + path).contains("/" + other.name() + "/scenarios/"))) {
            return;
        }
        if (!contents.add(ByteBuffer.wrap(content))) {
            // As from an earlier attempt. It must not use up the number of files.
            return;
        }
        int runsBefore = runsMade;
        try {
            require(++files <= MAX_FILES, "only the first " + MAX_FILES + " files are read");
            require(content.length <= MAX_FILE_BYTES, "it is over " + MAX_FILE_BYTES + " bytes");
            Scenario scenario =
                    Scenario.parsePossible(TextFiles.decode(content), KnownMethods.only(assignment.method()));
            StarterScenarios inStarter = StarterScenarios.of(assignment, scope.catalog());
            if (seen.add(scenario) && !inStarter.isTheExample(scenario)) {
                requireWithinLimits(scenario);
                require(
                        !inStarter.hasCopyOf(scenario),
                        "it is a scenario that you were given, apart from names, values, settings or order");
                referee.review(
                        scenario,
                        new Explorer(assignment.method(), this::runCounted).explore(List.of(scenario)),
                        inStarter.padded(scenario));
                admitted.put(path, scenario);
            }
        } catch (ToolException e) {
            throw e;
        } catch (RuntimeException e) {
            // The text is the student's, so even a log that confuses the checks is no fault of the grader.
            runsMade = runsBefore;
            String why = e instanceof InputException ? String.valueOf(e.getMessage()) : "it cannot be run (" + e + ")";
            refused.put(
                    path,
                    Excerpt.of(path.substring(path.lastIndexOf('/') + 1) + " does not count: " + why, MAX_REASON));
        }
    }

    private void requireWithinLimits(Scenario scenario) {
        String test = scenario.setup().test();
        List<Part> needed = scope.assignment().method().partsUsedBy(test);
        require(scope.used().containsAll(needed), "'test " + test + "' is not part of this course");
        require(
                scenario.steps().size() + scenario.initial().log().size() <= MAX_STEPS,
                "it has more than " + MAX_STEPS + " steps and records");
        require(
                Collections.frequency(scenario.steps(), Step.Crash.anywhere()) <= 1,
                "it has 'crash anywhere' more than once");
        int large = scenario.steps().stream()
                .mapToInt(step -> step instanceof Step.AppendLarge append ? append.bytes() : 0)
                .sum();
        require(large <= MAX_LARGE_BYTES, "its large records are over " + MAX_LARGE_BYTES + " bytes in all");
        require(large == 0 || scenario.isConcrete(), "it has both 'append large' and 'crash anywhere'");
    }

    private void runCounted(List<Run> runs, Consumer<Trace> sink) {
        runsMade += runs.size();
        require(runsMade <= MAX_RUNS, "with it, your scenarios take more than " + MAX_RUNS + " runs in all");
        runner.run(runs, sink);
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException(otherwise);
        }
    }
}
