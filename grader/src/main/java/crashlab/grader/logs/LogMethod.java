package crashlab.grader.logs;

import static java.util.stream.Collectors.joining;

import crashlab.grader.arieslog.AriesExplanation;
import crashlab.grader.arieslog.AriesLogSource;
import crashlab.grader.arieslog.AriesLogTests;
import crashlab.grader.explain.Conventions;
import crashlab.grader.explain.ExplainOptions;
import crashlab.grader.explain.Explained;
import crashlab.grader.explain.Explanation;
import crashlab.grader.generate.LogSource;
import crashlab.grader.notation.LogAlgorithm;
import crashlab.grader.notation.WrittenLog;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.InputException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * All that a recovery method adds to {@code explain}, {@code generate} and the course's tests folder.
 *
 * @param explainer runs the method's reference on a log
 * @param tests turns a log into scenarios for the method's assignment
 * @param source makes new logs
 */
public record LogMethod(
        LogAlgorithm algorithm,
        BiFunction<WrittenLog, ExplainOptions, Explanation> explainer,
        Function<WrittenLog, List<Scenario>> tests,
        Function<Conventions, LogSource> source) {

    // A method is registered here, and nowhere else.
    private static final List<LogMethod> ALL =
            List.of(new LogMethod(LogAlgorithm.ARIES, AriesExplanation::new, AriesLogTests::of, AriesLogSource::new));

    public static List<LogMethod> all() {
        return ALL;
    }

    public static LogMethod of(LogAlgorithm algorithm) {
        return ALL.stream()
                .filter(method -> method.algorithm == algorithm)
                .findFirst()
                .orElseThrow(() -> new InputException("this Crashlab has no reference for " + algorithm + "; it has: "
                        + ALL.stream()
                                .map(method -> method.algorithm.toString())
                                .collect(joining(", "))));
    }

    /** Explains a log by its own method. */
    public static Explained explain(String name, WrittenLog log, ExplainOptions options) {
        return new Explained(name, log, of(log.algorithm()).explainer.apply(log, options));
    }
}
