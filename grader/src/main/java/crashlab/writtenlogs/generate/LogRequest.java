package crashlab.writtenlogs.generate;

import static java.util.stream.Collectors.joining;

import crashlab.replay.text.InputException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What to generate. Making one refuses a request that cannot be met, and names the conflict. */
public record LogRequest(LogSize size, List<LogFeature> features) {
    // Every log has a loser with an update to undo.
    private static final Map<Need, Integer> ALWAYS = Map.of(Need.UPDATES, 1, Need.LOSERS, 1);
    private static final int RECORDS_FOR_A_TRANSACTION = 5;
    private static final int RECORDS_FOR_A_PAGE = 4;
    private static final int USUAL_MOST = 20;

    public LogRequest {
        for (LogFeature one : features) {
            for (LogFeature other : features) {
                if (one.forbids().stream().anyMatch(other.needs()::containsKey)) {
                    throw new InputException(one.name() + " (" + one.description() + ") rules out " + other.name()
                            + "; require only one of them");
                }
            }
        }
        requireAtMost(features, Need::isTransaction, size.transactions(), "--transactions");
        requireAtMost(features, need -> need == Need.PAGES, size.pages(), "--pages");
        int updates = Math.max(size.transactions(), size.pages());
        int records =
                least(features, Need::isRecord) + Math.max(0, updates - least(features, need -> need == Need.UPDATES));
        if (records > size.records()) {
            throw new InputException(size.transactions() + " transaction(s) and " + size.pages() + " page(s)"
                    + (features.isEmpty() ? "" : " with " + names(features, Need::isRecord))
                    + " need at least " + records + " records, but --records is " + size.records());
        }
    }

    /** A number that is null is chosen to suit the rest. */
    public static LogRequest of(
            List<LogFeature> features,
            @Nullable Integer records,
            @Nullable Integer transactions,
            @Nullable Integer pages) {
        int length = records != null ? records : Math.max(15, least(features, Need::isRecord) + 7);
        int someTransactions = Math.max(
                least(features, Need::isTransaction), Math.min(USUAL_MOST, length / RECORDS_FOR_A_TRANSACTION));
        int somePages = Math.max(
                Math.max(1, least(features, need -> need == Need.PAGES)),
                Math.min(USUAL_MOST, length / RECORDS_FOR_A_PAGE));
        return new LogRequest(
                new LogSize(
                        length,
                        transactions == null ? someTransactions : transactions,
                        pages == null ? somePages : pages),
                features);
    }

    private static void requireAtMost(List<LogFeature> features, Predicate<Need> kind, int available, String option) {
        int least = least(features, kind);
        if (least > available) {
            throw new InputException("a log with " + names(features, kind) + " needs " + option + " " + least
                    + " or more, not " + available + (kind.test(Need.LOSERS) ? " (every log also has a loser)" : ""));
        }
    }

    private static int least(List<LogFeature> features, Predicate<Need> kind) {
        Map<Need, Integer> most = new EnumMap<>(ALWAYS);
        features.forEach(feature -> feature.needs().forEach((need, count) -> most.merge(need, count, Math::max)));
        return most.entrySet().stream()
                .filter(need -> kind.test(need.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    private static String names(List<LogFeature> features, Predicate<Need> kind) {
        List<LogFeature> costly = features.stream()
                .filter(feature -> feature.needs().keySet().stream().anyMatch(kind))
                .toList();
        return (costly.isEmpty() ? features : costly)
                .stream().map(LogFeature::name).collect(joining(", "));
    }
}
