package crashlab.writtenlogs;

import crashlab.Fixtures;
import crashlab.replay.method.RecoveryMethod;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.Explanation;
import crashlab.writtenlogs.generate.LogRequest;
import crashlab.writtenlogs.generate.LogSearch;
import crashlab.writtenlogs.generate.LogSource;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.restart.Conventions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Generated logs of every method, made once. */
final class RandomLogs {
    private static final Map<RecoveryMethod, List<WrittenLog>> MADE = new ConcurrentHashMap<>();

    private RandomLogs() {}

    /** Two for each of the method's features. */
    static List<WrittenLog> of(RecoveryMethod method) {
        return MADE.computeIfAbsent(method, unused -> {
            LogSource<?> source = new LogSource<>(LogFamilies.of(method, Fixtures.CATALOG), Conventions.DEFAULT);
            return source.features().all().stream()
                    .map(feature -> new LogSearch(source, LogRequest.of(List.of(feature), null, null, null), 15))
                    .flatMap(search ->
                            Stream.of(search.next("a").log(), search.next("b").log()))
                    .toList();
        });
    }

    static Explanation explain(WrittenLog log, ExplainOptions options) {
        return LogFamilies.of(log.method(), Fixtures.CATALOG).explain(log, options);
    }
}
