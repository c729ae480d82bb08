package crashlab.writtenlogs.classic;

import static crashlab.writtenlogs.family.LogElement.ABORTS;
import static crashlab.writtenlogs.family.LogElement.CHECKPOINT_RECORDS;
import static crashlab.writtenlogs.family.LogElement.CLRS;
import static crashlab.writtenlogs.family.LogElement.COMMITS;
import static crashlab.writtenlogs.family.LogElement.ENDED_TRANSACTIONS;
import static crashlab.writtenlogs.family.LogElement.LONE_BEGINS;
import static crashlab.writtenlogs.family.LogElement.LOSERS;
import static crashlab.writtenlogs.family.LogElement.UPDATES;
import static crashlab.writtenlogs.family.LogElement.WINNERS;

import crashlab.replay.method.Policy;
import crashlab.replay.method.RecordType;
import crashlab.writtenlogs.family.FeatureTable;
import crashlab.writtenlogs.family.LogFeature;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a question on a classic log can exercise under each policy, and which of it a log does. */
final class ClassicFeatures {
    private ClassicFeatures() {}

    static FeatureTable<ClassicExplanation> of(Policy policy) {
        FeatureTable<ClassicExplanation> table = new FeatureTable<>();
        addCheckpoints(table, policy);
        if (policy.logsAbort()) {
            table.add("abort", "a transaction has its ABORT", table.has(RecordType.ABORT))
                    .needs(1, ABORTS, ENDED_TRANSACTIONS);
        } else {
            needsAWinner(table.add(
                    "overwritten-loser",
                    "an item is both undone and redone, so the order matters",
                    ClassicFeatures::overwrittenLoser));
        }
        if (policy.repeatsHistory()) {
            table.add("clr", "there is a CLR", table.has(RecordType.CLR)).needs(1, CLRS);
            table.add("half-rollback", "a loser has a CLR", ClassicFeatures::halfRollback)
                    .needs(1, CLRS);
        }
        if (policy.hasOperations()) {
            addOperations(table);
        }
        if (!policy.forces()) {
            needsAWinner(table.add(
                    "unflushed-commit",
                    "a committed update is missing from the disk",
                    ClassicFeatures::unflushedCommit));
        }
        if (policy.steals()) {
            table.add("stolen-page", "the disk holds an update that must be undone", ClassicFeatures::stolenPage);
        }
        table.add(
                        "two-losers",
                        "there are two or more losers",
                        it -> it.first().losers().size() > 1)
                .needs(2, LOSERS);
        table.addCommittedWork();
        return table;
    }

    private static void addCheckpoints(FeatureTable<ClassicExplanation> table, Policy policy) {
        table.add("checkpoint", "there is a complete checkpoint", table.hasCheckpoint())
                .needs(1, CHECKPOINT_RECORDS);
        Predicate<ClassicExplanation> any = table.has(RecordType.CHECKPOINT).or(table.has(RecordType.START_CKPT));
        table.add("no-checkpoint", "there is no checkpoint record", any.negate())
                .forbids(CHECKPOINT_RECORDS, LONE_BEGINS);
        table.add("quiescent-checkpoint", "a CHECKPOINT lists nobody", wholeCheckpoint(true))
                .needs(1, CHECKPOINT_RECORDS);
        table.add("active-checkpoint", "a CHECKPOINT lists a transaction", wholeCheckpoint(false))
                .needs(1, CHECKPOINT_RECORDS);
        table.add("end-ckpt", "a START_CKPT has its END_CKPT", table.has(RecordType.END_CKPT))
                .needs(2, CHECKPOINT_RECORDS);
        Predicate<ClassicExplanation> unfinished = table.hasAfterCheckpoint(RecordType.START_CKPT);
        table.add("unfinished-checkpoint", "the last START_CKPT has no END_CKPT", unfinished)
                .needs(1, LONE_BEGINS);
        if (policy.steals()) {
            Predicate<ClassicExplanation> undo =
                    table.reachesBack(Kind.UNDONE).or(table.reachesBack(Kind.UNDONE_LOGICALLY));
            table.add("undo-past-checkpoint", "undo reaches back before the checkpoint", undo)
                    .needs(1, CHECKPOINT_RECORDS);
        } else {
            table.add("redo-past-checkpoint", "redo reaches back before the checkpoint", table.reachesBack(Kind.REDONE))
                    .needs(1, CHECKPOINT_RECORDS);
        }
    }

    private static void addOperations(FeatureTable<ClassicExplanation> table) {
        table.add(
                "logical-undo",
                "the restart runs an operation's undo",
                it -> !it.records(Kind.UNDONE_LOGICALLY).isEmpty());
        table.add(
                "unfinished-operation",
                "the crash comes between an operation's update and its OPEND",
                ClassicFeatures::unfinishedOperation);
        table.add("aborted-operation", "an operation has its OPABORT", table.has(RecordType.OPABORT));
        needsAWinner(table.add(
                "shared-item",
                "a winner changes an item after an operation that must be undone",
                ClassicFeatures::sharedItem));
    }

    private static void needsAWinner(LogFeature feature) {
        feature.needs(1, WINNERS, COMMITS).needs(2, UPDATES);
    }

    private static Predicate<ClassicExplanation> wholeCheckpoint(boolean quiescent) {
        return it -> it.written()
                .has(RecordType.CHECKPOINT, record -> record.listed().isEmpty() == quiescent);
    }

    private static boolean halfRollback(ClassicExplanation it) {
        return !Collections.disjoint(it.written().transactionsWith(RecordType.CLR), it.losers(it.first()));
    }

    private static boolean overwrittenLoser(ClassicExplanation it) {
        Map<String, WrittenRecord> oldestUndone = oldestByItem(it.records(Kind.UNDONE));
        return it.records(Kind.REDONE).stream()
                .anyMatch(redone -> redone.lsn()
                        .isAfter(
                                oldestUndone.getOrDefault(redone.item(), redone).lsn()));
    }

    // An operation runs in one call, so only the log's last can be unfinished.
    private static boolean unfinishedOperation(ClassicExplanation it) {
        List<WrittenRecord> all = it.written().records();
        return all.size() > 1 && all.get(all.size() - 2).type() == RecordType.OPBEGIN;
    }

    private static boolean sharedItem(ClassicExplanation it) {
        List<WrittenRecord> ends = it.records(Kind.UNDONE_LOGICALLY);
        return it.written().records().stream()
                .filter(record -> record.type() == RecordType.UPDATE && it.log.committed.contains(record.txn()))
                .anyMatch(update -> ends.stream()
                        .anyMatch(end -> end.lsn().isBefore(update.lsn())
                                && update.item().equals(end.undo().get(1))));
    }

    private static boolean unflushedCommit(ClassicExplanation it) {
        Predicate<WrittenRecord> flushed = record ->
                record.type().isChange() && onDisk(it, record, record.change().after());
        // A value from before the log is on disk only if no logged one is.
        boolean noneFlushed = it.written().records().stream().noneMatch(flushed);
        return it.records(Kind.REDONE).stream()
                .filter(record -> it.log.committed.contains(record.txn()) && !flushed.test(record))
                .anyMatch(record -> it.disk.of(record.item()).stream()
                        .takeWhile(version ->
                                !Objects.equals(version.value(), record.change().after()))
                        .anyMatch(version ->
                                version.value() == null ? noneFlushed : onDisk(it, record, version.value())));
    }

    private static boolean stolenPage(ClassicExplanation it) {
        List<WrittenRecord> undone = it.records(Kind.UNDONE);
        Map<String, WrittenRecord> changed = oldestByItem(undone);
        changed.values().removeIf(oldest -> onDisk(it, oldest, oldest.change().before()));
        // Where new values are not logged, any value but the oldest is a loser's.
        return undone.stream()
                .filter(record -> changed.containsKey(record.item()))
                .anyMatch(record -> it.log.policy.forces()
                        || onDisk(it, record, record.change().after()));
    }

    private static boolean onDisk(ClassicExplanation it, WrittenRecord record, @Nullable String value) {
        return Objects.equals(it.log.stated.get(record.item()), value);
    }

    private static Map<String, WrittenRecord> oldestByItem(List<WrittenRecord> newestFirst) {
        Map<String, WrittenRecord> oldest = new HashMap<>();
        newestFirst.forEach(record -> oldest.put(record.item(), record));
        return oldest;
    }
}
