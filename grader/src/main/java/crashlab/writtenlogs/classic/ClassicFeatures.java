package crashlab.writtenlogs.classic;

import crashlab.replay.method.Policy;
import crashlab.writtenlogs.generate.LogFeature;
import crashlab.writtenlogs.generate.Need;
import crashlab.writtenlogs.notation.RecordType;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a question on a classic log can exercise. */
final class ClassicFeatures {
    private record Entry(LogFeature feature, Predicate<Policy> fits, Predicate<RecoveredLog> holds) {}

    @SuppressWarnings("UnnecessaryLambda")
    private static final Predicate<Policy> ANY = policy -> true;

    private static final Predicate<Policy> LOGICAL = Policy::hasOperations;
    private static final Map<Need, Integer> CHECKPOINT = Map.of(Need.CHECKPOINT_RECORDS, 1);
    private static final Map<Need, Integer> WINNER = Map.of(Need.WINNERS, 1, Need.COMMITS, 1, Need.UPDATES, 2);
    private static final Map<Need, Integer> CLR = Map.of(Need.CLRS, 1);

    private static final List<Entry> ALL = List.of(
            entry(
                    "checkpoint",
                    "there is a complete checkpoint",
                    CHECKPOINT,
                    ANY,
                    it -> !it.log.lastCheckpoint().isNone()),
            new Entry(
                    new LogFeature(
                            "no-checkpoint",
                            "there is no checkpoint record",
                            Map.of(),
                            Set.of(Need.CHECKPOINT_RECORDS, Need.LONE_BEGINS)),
                    ANY,
                    it -> !has(it, record -> record.type().isCheckpoint())),
            entry(
                    "quiescent-checkpoint",
                    "a CHECKPOINT lists nobody",
                    CHECKPOINT,
                    ANY,
                    it -> has(
                            it,
                            record -> record.type() == RecordType.CHECKPOINT
                                    && ClassicLog.listed(record).isEmpty())),
            entry(
                    "active-checkpoint",
                    "a CHECKPOINT lists a transaction",
                    CHECKPOINT,
                    ANY,
                    it -> has(
                            it,
                            record -> record.type() == RecordType.CHECKPOINT
                                    && !ClassicLog.listed(record).isEmpty())),
            entry(
                    "end-ckpt",
                    "a START_CKPT has its END_CKPT",
                    Map.of(Need.CHECKPOINT_RECORDS, 2),
                    ANY,
                    it -> has(it, record -> record.type() == RecordType.END_CKPT)),
            entry(
                    "unfinished-checkpoint",
                    "the last START_CKPT has no END_CKPT",
                    Map.of(Need.LONE_BEGINS, 1),
                    ANY,
                    it -> has(
                            it,
                            record -> record.type() == RecordType.START_CKPT
                                    && record.lsn().isAfter(it.log.lastCheckpoint()))),
            entry(
                    "undo-past-checkpoint",
                    "undo reaches back before the checkpoint",
                    CHECKPOINT,
                    Policy::steals,
                    it -> pastCheckpoint(it, it.first().undone())
                            || pastCheckpoint(it, it.first().undoneLogically())),
            entry(
                    "redo-past-checkpoint",
                    "redo reaches back before the checkpoint",
                    CHECKPOINT,
                    method -> !method.steals(),
                    it -> pastCheckpoint(it, it.first().redone())),
            entry(
                    "abort",
                    "a transaction has its ABORT",
                    Map.of(Need.ABORTS, 1, Need.ENDED_TRANSACTIONS, 1),
                    Policy::logsAbort,
                    it -> has(it, record -> record.type() == RecordType.ABORT)),
            entry(
                    "overwritten-loser",
                    "an item is both undone and redone, so the order matters",
                    WINNER,
                    method -> !method.logsAbort(),
                    ClassicFeatures::overwrittenLoser),
            entry(
                    "clr",
                    "there is a CLR",
                    CLR,
                    Policy::repeatsHistory,
                    it -> has(it, record -> record.type() == RecordType.CLR)),
            entry(
                    "half-rollback",
                    "a loser has a CLR",
                    CLR,
                    Policy::repeatsHistory,
                    it -> has(
                            it,
                            record -> record.type() == RecordType.CLR
                                    && it.first().losers.contains(record.txn()))),
            entry(
                    "logical-undo",
                    "the restart runs an operation's undo",
                    Map.of(),
                    LOGICAL,
                    it -> !it.first().undoneLogically().isEmpty()),
            entry(
                    "unfinished-operation",
                    "the crash comes between an operation's update and its OPEND",
                    Map.of(),
                    LOGICAL,
                    ClassicFeatures::unfinishedOperation),
            entry(
                    "aborted-operation",
                    "an operation has its OPABORT",
                    Map.of(),
                    LOGICAL,
                    it -> has(it, record -> record.type() == RecordType.OPABORT)),
            entry(
                    "shared-item",
                    "a winner changes an item after an operation that must be undone",
                    WINNER,
                    LOGICAL,
                    ClassicFeatures::sharedItem),
            entry(
                    "unflushed-commit",
                    "a committed update is missing from the disk",
                    WINNER,
                    method -> !method.forces(),
                    ClassicFeatures::unflushedCommit),
            entry(
                    "stolen-page",
                    "the disk holds an update that must be undone",
                    Map.of(),
                    Policy::steals,
                    ClassicFeatures::stolenPage),
            entry(
                    "two-losers",
                    "there are two or more losers",
                    Map.of(Need.LOSERS, 2),
                    ANY,
                    it -> it.first().losers.size() > 1));

    private ClassicFeatures() {}

    static List<LogFeature> of(Policy method) {
        return ALL.stream()
                .filter(entry -> entry.fits().test(method))
                .map(Entry::feature)
                .toList();
    }

    static Set<String> present(RecoveredLog recovered) {
        return ALL.stream()
                .filter(entry ->
                        entry.fits().test(recovered.log.method) && entry.holds().test(recovered))
                .map(entry -> entry.feature().name())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Entry entry(
            String name,
            String description,
            Map<Need, Integer> needs,
            Predicate<Policy> fits,
            Predicate<RecoveredLog> holds) {
        return new Entry(LogFeature.of(name, description, needs), fits, holds);
    }

    private static boolean has(RecoveredLog it, Predicate<WrittenRecord> wanted) {
        return it.log.written.records().stream().anyMatch(wanted);
    }

    private static boolean pastCheckpoint(RecoveredLog it, List<WrittenRecord> records) {
        return records.stream().anyMatch(record -> record.lsn().isBefore(it.log.lastCheckpoint()));
    }

    private static boolean overwrittenLoser(RecoveredLog it) {
        Map<String, WrittenRecord> oldestUndone = oldestByItem(it.first().undone());
        return it.first().redone().stream()
                .anyMatch(redone -> redone.lsn()
                        .isAfter(oldestUndone
                                .getOrDefault(ClassicLog.item(redone), redone)
                                .lsn()));
    }

    // An operation runs in one call, so only the log's last can be unfinished.
    private static boolean unfinishedOperation(RecoveredLog it) {
        List<WrittenRecord> all = it.log.written.records();
        return all.size() > 1 && all.get(all.size() - 2).type() == RecordType.OPBEGIN;
    }

    private static boolean sharedItem(RecoveredLog it) {
        return it.first().undoneLogically().stream()
                .anyMatch(end -> has(
                        it,
                        record -> record.type() == RecordType.UPDATE
                                && record.lsn().isAfter(end.lsn())
                                && it.log.committed.contains(record.txn())
                                && ClassicLog.item(record)
                                        .equals(ClassicLog.undo(end).get(1))));
    }

    private static boolean unflushedCommit(RecoveredLog it) {
        return it.first().redone().stream()
                .filter(record -> it.log.committed.contains(record.txn()))
                .anyMatch(record -> !onDisk(it, record, record.change().after())
                        && it.disk.of(ClassicLog.item(record)).stream()
                                .takeWhile(version -> !Objects.equals(
                                        version.value(), record.change().after()))
                                .anyMatch(version -> version.value() == null
                                        ? !has(
                                                it,
                                                other -> other.type().isChange()
                                                        && onDisk(
                                                                it,
                                                                other,
                                                                other.change().after()))
                                        : onDisk(it, record, version.value())));
    }

    private static boolean stolenPage(RecoveredLog it) {
        return oldestByItem(it.first().undone()).values().stream()
                .anyMatch(oldest -> it.log.method.forces()
                        ? !onDisk(it, oldest, oldest.change().before())
                        : it.first().undone().stream()
                                .anyMatch(record -> ClassicLog.item(record).equals(ClassicLog.item(oldest))
                                        && onDisk(it, record, record.change().after())
                                        && !onDisk(it, oldest, oldest.change().before())));
    }

    private static boolean onDisk(RecoveredLog it, WrittenRecord record, @Nullable String value) {
        return Objects.equals(it.log.stated.get(ClassicLog.item(record)), value);
    }

    private static Map<String, WrittenRecord> oldestByItem(List<WrittenRecord> newestFirst) {
        Map<String, WrittenRecord> oldest = new HashMap<>();
        newestFirst.forEach(record -> oldest.put(ClassicLog.item(record), record));
        return oldest;
    }
}
