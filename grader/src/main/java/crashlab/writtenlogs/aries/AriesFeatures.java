package crashlab.writtenlogs.aries;

import static crashlab.writtenlogs.generate.Need.ABORTS;
import static crashlab.writtenlogs.generate.Need.CHECKPOINT_RECORDS;
import static crashlab.writtenlogs.generate.Need.CLRS;
import static crashlab.writtenlogs.generate.Need.COMMITS;
import static crashlab.writtenlogs.generate.Need.ENDED_TRANSACTIONS;
import static crashlab.writtenlogs.generate.Need.ENDS;
import static crashlab.writtenlogs.generate.Need.LONE_BEGINS;
import static crashlab.writtenlogs.generate.Need.LOSERS;
import static crashlab.writtenlogs.generate.Need.PAGES;
import static crashlab.writtenlogs.generate.Need.UPDATES;
import static crashlab.writtenlogs.generate.Need.WINNERS;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.trace.Phase;
import crashlab.writtenlogs.aries.RedoDecision.Reason;
import crashlab.writtenlogs.explain.Conventions;
import crashlab.writtenlogs.generate.LogFeature;
import crashlab.writtenlogs.generate.Need;
import crashlab.writtenlogs.notation.PageLsns;
import crashlab.writtenlogs.notation.RecordType;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What an ARIES question can exercise, and which of it a log does, judged by the reference's recovery of it. */
final class AriesFeatures {
    static final String CRASH_DURING_UNDO = "crash-during-undo";

    private static final Map<LogFeature, Predicate<AriesFeatures>> ALL = new LinkedHashMap<>();

    static {
        add(
                "skip-not-in-table",
                "redo skips a record whose page is not in the dirty page table",
                Map.of(UPDATES, 2, CHECKPOINT_RECORDS, 2, PAGES, 2),
                it -> it.skips(Reason.NOT_IN_TABLE));
        add(
                "skip-rec-lsn",
                "redo skips a record because recLSN > LSN",
                Map.of(UPDATES, 2, CHECKPOINT_RECORDS, 2, PAGES, 2),
                it -> it.skips(Reason.REC_LSN));
        add(
                "skip-page-lsn",
                "redo skips a record because pageLSN >= LSN",
                Map.of(UPDATES, 1),
                it -> it.skips(Reason.PAGE_LSN));
        add("clr", "the log has a CLR", Map.of(CLRS, 1), it -> it.has(RecordType.CLR));
        add(
                "savepoint",
                "a transaction rolls back to a savepoint",
                Map.of(CLRS, 1, UPDATES, 2),
                AriesFeatures::savepoint);
        add(
                "undo-next",
                "undo follows a CLR's undoNext to an earlier record",
                Map.of(CLRS, 1, UPDATES, 2),
                AriesFeatures::followsUndoNext);
        add("abort", "a transaction is aborting at the crash", Map.of(ABORTS, 1), it -> it.leftAs(TxnStatus.ABORTING));
        add(
                CRASH_DURING_UNDO,
                "an earlier restart, which ended every winner, crashed during undo",
                Map.of(UPDATES, 2, CLRS, 1),
                AriesFeatures::crashDuringUndo);
        add(
                "checkpoint",
                "analysis starts at a checkpoint",
                Map.of(CHECKPOINT_RECORDS, 2),
                it -> !it.recovery.start.master().isNone());
        add(
                "stale-checkpoint",
                "its transaction table is out of date when it is logged",
                Map.of(CHECKPOINT_RECORDS, 2),
                AriesFeatures::staleCheckpoint);
        add(
                "unfinished-checkpoint",
                "the last BEGIN_CHECKPOINT has no END_CHECKPOINT",
                Map.of(LONE_BEGINS, 1),
                AriesFeatures::unfinishedCheckpoint);
        add(
                "undo-past-checkpoint",
                "undo reaches back before the checkpoint",
                Map.of(CHECKPOINT_RECORDS, 2),
                it -> it.recovery.undone.stream().anyMatch(lsn -> lsn.isBefore(it.recovery.start.master())));
        add(
                "commit-without-end",
                "a transaction has a COMMIT but no END",
                Map.of(COMMITS, 1, WINNERS, 1),
                it -> it.leftAs(TxnStatus.COMMITTING));
        add(
                "ended-transaction",
                "a transaction has its END",
                Map.of(ENDS, 1, ENDED_TRANSACTIONS, 1),
                it -> it.has(RecordType.END));
        add(
                "unflushed-commit",
                "a committed update is missing from the disk",
                Map.of(COMMITS, 1),
                AriesFeatures::unflushedCommit);
        add(
                "stolen-page",
                "the disk holds an update that must be undone",
                Map.of(UPDATES, 1),
                AriesFeatures::stolenPage);
        add(
                "two-losers",
                "undo works on two or more transactions",
                Map.of(LOSERS, 2),
                it -> it.recovery.undone.stream()
                                .map(lsn -> it.at(lsn).txn())
                                .distinct()
                                .count()
                        > 1);
        ALL.put(
                new LogFeature(
                        "no-checkpoint",
                        "the log has no checkpoint record",
                        Map.of(),
                        Set.of(CHECKPOINT_RECORDS, LONE_BEGINS)),
                it -> !it.has(RecordType.BEGIN_CHECKPOINT));
        ALL.put(new LogFeature("no-clr", "the log has no CLR", Map.of(), Set.of(CLRS)), it -> !it.has(RecordType.CLR));
    }

    private final List<WrittenRecord> records;
    private final Map<Lsn, WrittenRecord> byLsn = new HashMap<>();
    private final Map<String, Lsn> pageLsns;
    private final AriesRecovery recovery;

    AriesFeatures(WrittenLog log, AriesRecovery recovery) {
        this.records = log.records();
        this.pageLsns = PageLsns.onDisk(log);
        this.recovery = recovery;
        records.forEach(record -> byLsn.put(record.lsn(), record));
    }

    static List<LogFeature> all(Conventions conventions) {
        boolean endsWinners = conventions.winnerEnd() != Conventions.WinnerEnd.NEVER;
        return ALL.keySet().stream()
                .map(it -> endsWinners && it.name().equals(CRASH_DURING_UNDO)
                        ? new LogFeature(it.name(), it.description(), it.needs(), Set.of(WINNERS))
                        : it)
                .toList();
    }

    private static void add(String name, String description, Map<Need, Integer> needs, Predicate<AriesFeatures> test) {
        ALL.put(LogFeature.of(name, description, needs), test);
    }

    Set<String> present() {
        Set<String> present = new LinkedHashSet<>();
        ALL.forEach((feature, test) -> {
            if (test.test(this)) {
                present.add(feature.name());
            }
        });
        return present;
    }

    private WrittenRecord at(Lsn lsn) {
        return Objects.requireNonNull(byLsn.get(lsn));
    }

    private boolean has(RecordType type) {
        return records.stream().anyMatch(record -> record.type() == type);
    }

    private boolean skips(Reason reason) {
        return recovery.decisions.values().stream().anyMatch(decision -> decision.reason() == reason);
    }

    private boolean leftAs(TxnStatus status) {
        return recovery.afterScan.transactions().values().stream().anyMatch(row -> row.status() == status);
    }

    private boolean savepoint() {
        return records.stream()
                .takeWhile(record -> !record.afterCrash())
                .filter(record -> record.type() == RecordType.CLR)
                .map(clr -> at(Objects.requireNonNull(clr.prev())))
                .anyMatch(before -> before.type() == RecordType.UPDATE);
    }

    private boolean followsUndoNext() {
        return recovery.moves.stream()
                .filter(move -> move.phase() == Phase.UNDO)
                .map(Move::entry)
                .anyMatch(entry -> entry != null
                        && entry.record() instanceof Clr clr
                        && !clr.undoNext().isNone());
    }

    private boolean crashDuringUndo() {
        return records.stream()
                .dropWhile(record -> !record.afterCrash())
                .anyMatch(record -> record.type() == RecordType.CLR);
    }

    private boolean staleCheckpoint() {
        Map<String, Lsn> lastLsns = new HashMap<>();
        boolean stale = false;
        for (WrittenRecord record : records) {
            if (record.detail() instanceof WrittenRecord.Snapshot tables) {
                stale = tables.transactions().entrySet().stream()
                        .anyMatch(row -> !row.getValue().lastLsn().equals(lastLsns.get(row.getKey())));
            }
            lastLsns.put(record.txn(), record.lsn());
        }
        return stale;
    }

    private boolean unfinishedCheckpoint() {
        return records.stream()
                .anyMatch(record -> record.type() == RecordType.BEGIN_CHECKPOINT
                        && record.lsn().isAfter(recovery.start.master()));
    }

    private boolean unflushedCommit() {
        Set<String> winners = records.stream()
                .filter(record -> record.type() == RecordType.COMMIT)
                .map(WrittenRecord::txn)
                .collect(Collectors.toSet());
        return recovery.redone().stream().anyMatch(lsn -> winners.contains(at(lsn).txn()));
    }

    private boolean stolenPage() {
        return recovery.undone.stream()
                .anyMatch(lsn ->
                        !lsn.isAfter(pageLsns.getOrDefault(at(lsn).change().page(), Lsn.NONE)));
    }
}
