package crashlab.methods.aries;

import static java.util.stream.Collectors.joining;

import crashlab.replay.judge.Rule;
import crashlab.replay.judge.Violation;
import crashlab.replay.scenario.Tables;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Words the difference between two tables. */
final class TableDifference {
    private static final int MAX_ROWS_SHOWN = 6;

    private TableDifference() {}

    /** Small tables are shown whole; of large ones, only the first rows that differ. */
    static <K, V> Violation between(Rule rule, Map<K, V> expected, Map<K, V> actual) {
        if (Math.max(expected.size(), actual.size()) <= MAX_ROWS_SHOWN) {
            return rule.broken(Tables.text(expected), Tables.text(actual));
        }
        Set<K> keys = new TreeSet<>(expected.keySet());
        keys.addAll(actual.keySet());
        List<K> differing = keys.stream()
                .filter(key -> !Objects.equals(expected.get(key), actual.get(key)))
                .limit(MAX_ROWS_SHOWN)
                .toList();
        return rule.broken(rows(expected, differing), rows(actual, differing));
    }

    private static <K, V> String rows(Map<K, V> table, List<K> keys) {
        return "among " + table.size() + " rows, "
                + keys.stream()
                        .map(key -> table.containsKey(key) ? key + ":" + table.get(key) : "no " + key)
                        .collect(joining(", "));
    }
}
