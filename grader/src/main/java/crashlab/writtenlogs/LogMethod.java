package crashlab.writtenlogs;

import crashlab.replay.scenario.Scenario;
import crashlab.writtenlogs.aries.AriesExplanation;
import crashlab.writtenlogs.aries.AriesLogSource;
import crashlab.writtenlogs.aries.AriesLogTests;
import crashlab.writtenlogs.classic.ClassicExplanation;
import crashlab.writtenlogs.classic.ClassicLogSource;
import crashlab.writtenlogs.classic.ClassicLogTests;
import crashlab.writtenlogs.explain.Conventions;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.Explained;
import crashlab.writtenlogs.explain.Explanation;
import crashlab.writtenlogs.generate.LogSource;
import crashlab.writtenlogs.notation.LogAlgorithm;
import crashlab.writtenlogs.notation.WrittenLog;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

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

    public static List<LogMethod> all() {
        return Stream.of(LogAlgorithm.values()).map(LogMethod::of).toList();
    }

    /** A method is registered here, and nowhere else. */
    public static LogMethod of(LogAlgorithm algorithm) {
        return switch (algorithm) {
            case ARIES -> new LogMethod(algorithm, AriesExplanation::new, AriesLogTests::of, AriesLogSource::new);
            case UNDO_ONLY, REDO_ONLY, UNDO_REDO, FAST_ROLLBACK, REPEAT_HISTORY, LOGICAL ->
                new LogMethod(
                        algorithm,
                        ClassicExplanation::new,
                        ClassicLogTests::of,
                        conventions -> new ClassicLogSource(algorithm, conventions));
        };
    }

    /** Explains a log by its own method. */
    public static Explained explain(String name, WrittenLog log, ExplainOptions options) {
        return new Explained(name, log, of(log.algorithm()).explainer.apply(log, options));
    }
}
