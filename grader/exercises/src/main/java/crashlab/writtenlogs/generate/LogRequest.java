package crashlab.writtenlogs.generate;

import static java.util.stream.Collectors.joining;

import crashlab.replay.text.InputException;
import crashlab.writtenlogs.family.LogElement;
import crashlab.writtenlogs.family.LogFeature;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to generate. Making one refuses a request that cannot be met, and names the conflict. */
public record LogRequest(LogSize size, List<LogFeature> features) {
    // Every log has a loser with an update to undo.
    private static final Map<LogElement, Integer> ALWAYS = Map.of(LogElement.UPDATES, 1, LogElement.LOSERS, 1);
    private static final int RECORDS_FOR_A_TRANSACTION = 5;
    private static final int RECORDS_FOR_A_PAGE = 4;
    private static final int USUAL_MOST = 20;

    public LogRequest {
        for (LogFeature one : features) {
            for (LogFeature other : features) {
                if (one.rulesOut(other)) {
                    throw new InputException(one.name() + " (" + one.description() + ") rules out " + other.name()
                            + "; require only one of them");
                }
            }
        }
        requireAtMost(features, LogElement::isTransaction, size.transactions(), "--transactions");
        requireAtMost(features, LogElement.PAGES::equals, size.pages(), "--pages");
        int updates = Math.max(size.transactions(), size.pages());
        int records = least(features, LogElement::isRecord)
                + Math.max(0, updates - least(features, LogElement.UPDATES::equals));
        if (records > size.records()) {
            throw new InputException(size.transactions() + " transaction(s) and " + size.pages() + " page(s)"
                    + (features.isEmpty() ? "" : " with " + names(features, LogElement::isRecord))
                    + " need at least " + records + " records, but --records is " + size.records());
        }
    }

    /** A number that is null is chosen to suit the rest. */
    public static LogRequest of(
            List<LogFeature> features,
            @Nullable Integer records,
            @Nullable Integer transactions,
            @Nullable Integer pages) {
        int length = records != null ? records : Math.max(15, least(features, LogElement::isRecord) + 7);
        int someTransactions = Math.max(
                least(features, LogElement::isTransaction), Math.min(USUAL_MOST, length / RECORDS_FOR_A_TRANSACTION));
        int somePages = Math.max(
                Math.max(1, least(features, LogElement.PAGES::equals)),
                Math.min(USUAL_MOST, length / RECORDS_FOR_A_PAGE));
        return new LogRequest(
                new LogSize(
                        length,
                        transactions == null ? someTransactions : transactions,
                        pages == null ? somePages : pages),
                features);
    }

    private static void requireAtMost(
            List<LogFeature> features, Predicate<LogElement> kind, int available, String option) {
        int least = least(features, kind);
        if (least > available) {
            throw new InputException(
                    "a log with " + names(features, kind) + " needs " + option + " " + least + " or more, not "
                            + available + (kind.test(LogElement.LOSERS) ? " (every log also has a loser)" : ""));
        }
    }

    private static int least(List<LogFeature> features, Predicate<LogElement> kind) {
        return Stream.of(LogElement.values())
                .filter(kind)
                .mapToInt(element -> features.stream()
                        .mapToInt(feature -> feature.least(element))
                        .reduce(ALWAYS.getOrDefault(element, 0), Math::max))
                .sum();
    }

    private static String names(List<LogFeature> features, Predicate<LogElement> kind) {
        List<LogFeature> costly = features.stream()
                .filter(feature ->
                        Stream.of(LogElement.values()).anyMatch(kind.and(element -> feature.least(element) > 0)))
                .toList();
        return (costly.isEmpty() ? features : costly)
                .stream().map(LogFeature::name).collect(joining(", "));
    }
}
