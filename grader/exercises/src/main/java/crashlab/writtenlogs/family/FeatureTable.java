package crashlab.writtenlogs.family;

import crashlab.replay.method.RecordType;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.explain.LogExplanation;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A method's features in the order in which they are listed, each with its test on an explained log. */
public final class FeatureTable<E extends LogExplanation<?>> {
    /** A feature that counts only where it is required, since a seed must keep giving the same log. */
    public static final String COMMITTED_WORK = "committed-work";

    private final Map<LogFeature, Predicate<E>> tests = new LinkedHashMap<>();

    public LogFeature add(String name, String description, Predicate<E> test) {
        LogFeature feature = new LogFeature(name, description);
        tests.put(feature, test);
        return feature;
    }

    /** Adds {@link #COMMITTED_WORK}, which every method has. */
    public void addCommittedWork() {
        add(COMMITTED_WORK, "a committed update survives the restart", it -> hasCommittedWork(it.written()))
                .needs(1, LogElement.COMMITS)
                .needs(2, LogElement.UPDATES);
    }

    /** Whether a transaction commits with more updates than it has taken back. */
    public static boolean hasCommittedWork(WrittenLog log) {
        Map<String, Integer> standing = new HashMap<>();
        log.records().stream()
                .filter(record -> record.type().isChange())
                .forEach(record ->
                        standing.merge(record.txn(), record.type() == RecordType.UPDATE ? 1 : -1, Integer::sum));
        return log.transactionsWith(RecordType.COMMIT).stream().anyMatch(txn -> standing.getOrDefault(txn, 0) > 0);
    }

    /** A test for a record of this type. */
    public Predicate<E> has(RecordType type) {
        return it -> it.written().has(type);
    }

    /** A test for a complete checkpoint. */
    public Predicate<E> hasCheckpoint() {
        return it -> !it.checkpoint().isNone();
    }

    /** A test for a record of this type that follows the start of the last complete checkpoint, if there is one. */
    public Predicate<E> hasAfterCheckpoint(RecordType type) {
        return it -> it.written().has(type, record -> record.lsn().isAfter(it.checkpoint()));
    }

    /** A test for a record from before the last complete checkpoint that the restart deals with in this way. */
    public Predicate<E> reachesBack(Kind kind) {
        return it -> it.records(kind).stream().anyMatch(record -> record.lsn().isBefore(it.checkpoint()));
    }

    public List<LogFeature> all() {
        return List.copyOf(tests.keySet());
    }

    /** The features of these names, in the order of the table. */
    public List<LogFeature> named(Collection<String> names) {
        List<String> known = all().stream().map(LogFeature::name).toList();
        Set<String> wanted = new HashSet<>();
        for (String name : names) {
            String key = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
            if (!key.isEmpty() && !known.contains(key)) {
                throw new InputException("the feature '" + Excerpt.of(name, 40) + "' is not known; choose from: "
                        + String.join(", ", known));
            }
            wanted.add(key);
        }
        return all().stream().filter(feature -> wanted.contains(feature.name())).toList();
    }

    /** The names of the features that a log has. */
    public Set<String> presentIn(E log, Set<String> required) {
        return tests.entrySet().stream()
                .filter(row -> !row.getKey().name().equals(COMMITTED_WORK) || required.contains(COMMITTED_WORK))
                .filter(row -> row.getValue().test(log))
                .map(row -> row.getKey().name())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
