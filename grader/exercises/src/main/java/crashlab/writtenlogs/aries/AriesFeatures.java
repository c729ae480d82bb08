package crashlab.writtenlogs.aries;

import static crashlab.writtenlogs.family.LogElement.ABORTS;
import static crashlab.writtenlogs.family.LogElement.CHECKPOINT_RECORDS;
import static crashlab.writtenlogs.family.LogElement.CLRS;
import static crashlab.writtenlogs.family.LogElement.COMMITS;
import static crashlab.writtenlogs.family.LogElement.EARLIER_RESTARTS;
import static crashlab.writtenlogs.family.LogElement.ENDED_TRANSACTIONS;
import static crashlab.writtenlogs.family.LogElement.ENDS;
import static crashlab.writtenlogs.family.LogElement.LONE_BEGINS;
import static crashlab.writtenlogs.family.LogElement.LOSERS;
import static crashlab.writtenlogs.family.LogElement.PAGES;
import static crashlab.writtenlogs.family.LogElement.UPDATES;
import static crashlab.writtenlogs.family.LogElement.WINNERS;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.method.RecordType;
import crashlab.replay.trace.Phase;
import crashlab.writtenlogs.aries.RedoDecision.Reason;
import crashlab.writtenlogs.family.FeatureTable;
import crashlab.writtenlogs.family.LogFeature;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.Conventions;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What an ARIES question can exercise, and which of it a log does, judged by the reference's recovery of it. */
final class AriesFeatures {
    private AriesFeatures() {}

    static FeatureTable<AriesExplanation> of(Conventions conventions) {
        FeatureTable<AriesExplanation> table = new FeatureTable<>();
        table.add(
                        "skip-not-in-table",
                        "redo skips a record whose page is not in the dirty page table",
                        skips(Reason.NOT_IN_TABLE))
                .needs(2, UPDATES, CHECKPOINT_RECORDS, PAGES);
        table.add("skip-rec-lsn", "redo skips a record because recLSN > LSN", skips(Reason.REC_LSN))
                .needs(2, UPDATES, CHECKPOINT_RECORDS, PAGES);
        table.add("skip-page-lsn", "redo skips a record because pageLSN >= LSN", skips(Reason.PAGE_LSN))
                .needs(1, UPDATES);
        table.add("clr", "the log has a CLR", table.has(RecordType.CLR)).needs(1, CLRS);
        table.add("savepoint", "a transaction rolls back to a savepoint", AriesFeatures::savepoint)
                .needs(1, CLRS)
                .needs(2, UPDATES);
        table.add("undo-next", "undo follows a CLR's undoNext to an earlier record", AriesFeatures::followsUndoNext)
                .needs(1, CLRS)
                .needs(2, UPDATES);
        table.add("abort", "a transaction is aborting at the crash", leftAs(TxnStatus.ABORTING))
                .needs(1, ABORTS);
        LogFeature crashDuringUndo = table.add(
                "crash-during-undo",
                "an earlier restart, which ended every winner, crashed during undo",
                AriesFeatures::crashDuringUndo);
        crashDuringUndo.needs(1, CLRS, EARLIER_RESTARTS).needs(2, UPDATES);
        if (conventions.winnerEnd() != Conventions.WinnerEnd.NEVER) {
            crashDuringUndo.forbids(WINNERS);
        }
        addCheckpoints(table);
        table.add("commit-without-end", "a transaction has a COMMIT but no END", leftAs(TxnStatus.COMMITTING))
                .needs(1, COMMITS, WINNERS);
        table.add("ended-transaction", "a transaction has its END", table.has(RecordType.END))
                .needs(1, ENDS, ENDED_TRANSACTIONS);
        table.add("unflushed-commit", "a committed update is missing from the disk", AriesFeatures::unflushedCommit)
                .needs(1, COMMITS);
        table.add("stolen-page", "the disk holds an update that must be undone", AriesFeatures::stolenPage)
                .needs(1, UPDATES);
        table.add("two-losers", "undo works on two or more transactions", AriesFeatures::twoLosers)
                .needs(2, LOSERS);
        table.add(
                        "no-checkpoint",
                        "the log has no checkpoint record",
                        table.has(RecordType.BEGIN_CHECKPOINT).negate())
                .forbids(CHECKPOINT_RECORDS, LONE_BEGINS);
        table.add("no-clr", "the log has no CLR", table.has(RecordType.CLR).negate())
                .forbids(CLRS);
        table.addCommittedWork();
        return table;
    }

    private static void addCheckpoints(FeatureTable<AriesExplanation> table) {
        table.add("checkpoint", "analysis starts at a checkpoint", table.hasCheckpoint())
                .needs(2, CHECKPOINT_RECORDS);
        table.add("stale-checkpoint", "its transaction table is out of date when it is logged", AriesFeatures::stale)
                .needs(2, CHECKPOINT_RECORDS);
        Predicate<AriesExplanation> unfinished = table.hasAfterCheckpoint(RecordType.BEGIN_CHECKPOINT);
        table.add("unfinished-checkpoint", "the last BEGIN_CHECKPOINT has no END_CHECKPOINT", unfinished)
                .needs(1, LONE_BEGINS);
        table.add("undo-past-checkpoint", "undo reaches back before the checkpoint", table.reachesBack(Kind.UNDONE))
                .needs(2, CHECKPOINT_RECORDS);
    }

    private static Predicate<AriesExplanation> skips(Reason reason) {
        return it -> it.first().decisions.values().stream().anyMatch(decision -> decision.reason() == reason);
    }

    private static Predicate<AriesExplanation> leftAs(TxnStatus status) {
        return it -> it.first().afterScan.transactions().values().stream().anyMatch(row -> row.status() == status);
    }

    /** Before any crash, a transaction's CLR follows its UPDATE with no ABORT between them. */
    private static boolean savepoint(AriesExplanation it) {
        Map<String, RecordType> previous = new HashMap<>();
        for (WrittenRecord record : it.written().records()) {
            if (record.afterCrash()) {
                break;
            }
            if (previous.put(record.txn(), record.type()) == RecordType.UPDATE && record.type() == RecordType.CLR) {
                return true;
            }
        }
        return false;
    }

    private static boolean followsUndoNext(AriesExplanation it) {
        return it.first().stepsOf(Phase.UNDO).stream()
                .map(RestartStep::entry)
                .anyMatch(entry -> entry != null
                        && entry.record() instanceof Clr clr
                        && !clr.undoNext().isNone());
    }

    private static boolean crashDuringUndo(AriesExplanation it) {
        return it.written().records().stream()
                .dropWhile(record -> !record.afterCrash())
                .anyMatch(record -> record.type() == RecordType.CLR);
    }

    private static boolean stale(AriesExplanation it) {
        Map<String, Lsn> lastLsns = new HashMap<>();
        boolean stale = false;
        for (WrittenRecord record : it.written().records()) {
            if (record.detail() instanceof WrittenRecord.Snapshot tables) {
                stale = tables.transactions().entrySet().stream()
                        .anyMatch(row -> !row.getValue().lastLsn().equals(lastLsns.get(row.getKey())));
            }
            lastLsns.put(record.txn(), record.lsn());
        }
        return stale;
    }

    private static boolean unflushedCommit(AriesExplanation it) {
        Set<String> winners = it.written().transactionsWith(RecordType.COMMIT);
        return it.records(Kind.REDONE).stream().anyMatch(record -> winners.contains(record.txn()));
    }

    private static boolean stolenPage(AriesExplanation it) {
        DiskImage disk = it.first().start().disk();
        return it.first().entries(Kind.UNDONE).stream()
                .anyMatch(entry -> entry.record() instanceof PageRecord update
                        && !entry.lsn().isAfter(disk.page(update.page()).pageLsn()));
    }

    private static boolean twoLosers(AriesExplanation it) {
        Stream<String> undone = it.records(Kind.UNDONE).stream().map(WrittenRecord::txn);
        return undone.distinct().count() > 1;
    }
}
