package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Violation;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;

/** The tables after the scan: against the recorded answers, or else against the whole log and the disk. */
record AnalysisCheck(History history) implements Check.OfOneCall {
    @Override
    public void see(Event event) {
        if (history.phase() != Phase.ANALYSIS && history.phase() != Phase.CLOSING_PASS) {
            return;
        }
        Lsn master = history.run().start().master();
        if (event instanceof Event.LogRead read && read.lsn().isBefore(master)) {
            history.depart(AriesRules.ANALYSIS_START.broken(
                    "the scan starts at " + master, "the record at " + read.lsn() + " was read"));
        } else if (event instanceof Event.Finished) {
            if (history.phase() == Phase.ANALYSIS) {
                checkTransactions();
            }
            checkDirtyPages();
        }
    }

    private void checkTransactions() {
        Map<TxnId, TxnEntry> recorded = history.expected().transactions();
        Map<TxnId, TxnEntry> expected = withRecords(recorded != null ? recorded : history.openTxns());
        Map<TxnId, TxnEntry> actual = withRecords(history.txnTable());
        if (expected.equals(actual)) {
            return;
        }
        if (recorded == null
                && expected.keySet().equals(actual.keySet())
                && actual.keySet().stream().allMatch(txn -> history.txn(txn).hasRow(actual.get(txn)))) {
            // An earlier restart has called a loser aborting, without an ABORT, and a checkpoint has kept that.
            history.depart(TableDifference.between(AriesRules.LOSER_ABORT, expected, actual)
                    .hint("Only an ABORT record makes a transaction aborting. A CLR does not."));
        } else {
            Violation violation = TableDifference.between(AriesRules.ANALYSIS_TRANSACTIONS, expected, actual);
            throw believedStaleCheckpoint(expected, actual)
                    ? violation.hint("The checkpoint's table was copied some time before its END. The"
                            + " scan may have seen newer news by then, even an END.")
                    : violation;
        }
    }

    // A transaction that has logged nothing has nothing to recover, so its row is free.
    private static Map<TxnId, TxnEntry> withRecords(Map<TxnId, TxnEntry> table) {
        Map<TxnId, TxnEntry> rows = new TreeMap<>(table);
        rows.values().removeIf(row -> row.lastLsn().isNone());
        return rows;
    }

    private boolean believedStaleCheckpoint(Map<TxnId, TxnEntry> expected, Map<TxnId, TxnEntry> actual) {
        return history.storage().log().stream()
                .anyMatch(entry -> entry.record() instanceof EndCheckpoint checkpoint
                        && checkpoint.transactions().entrySet().stream()
                                .anyMatch(row -> actual.containsKey(row.getKey())
                                        && !Objects.equals(actual.get(row.getKey()), expected.get(row.getKey()))
                                        && history.txn(row.getKey())
                                                .lastLsnBefore(entry.lsn())
                                                .isAfter(row.getValue().lastLsn())));
    }

    private void checkDirtyPages() {
        Map<PageId, SortedSet<Lsn>> recorded = history.expected().dirtyPages();
        Map<PageId, Lsn> actual = history.dirtyPageTable();
        Map<PageId, Lsn> expected = new TreeMap<>();
        if (recorded != null) {
            recorded.forEach((page, choices) -> expected.put(
                    page, choices.contains(actual.getOrDefault(page, Lsn.NONE)) ? actual.get(page) : choices.first()));
        } else {
            // With no recorded answer, it is enough that redo will miss nothing.
            expected.putAll(actual);
            history.missingFromDisk()
                    .forEach(entry -> expected.merge(((PageRecord) entry.record()).page(), entry.lsn(), Lsn::min));
        }
        if (expected.equals(actual)) {
            return;
        }
        if (onlyClaimsMore(expected, actual)) {
            history.depart(TableDifference.between(AriesRules.EXACT_DIRTY_PAGES, expected, actual));
        } else {
            Violation violation = TableDifference.between(AriesRules.ANALYSIS_DIRTY_PAGES, expected, actual);
            throw actual.keySet().containsAll(expected.keySet())
                    ? violation
                    : violation.hint("Two kinds of record change a page, and the checkpoint"
                            + " lists the pages that were dirty before it.");
        }
    }

    private boolean onlyClaimsMore(Map<PageId, Lsn> expected, Map<PageId, Lsn> actual) {
        return actual.keySet().containsAll(expected.keySet())
                && actual.entrySet().stream()
                        .allMatch(row -> !row.getValue().isAfter(expected.getOrDefault(row.getKey(), row.getValue()))
                                && PageCheck.canStartRedo(history, row.getValue()));
    }
}
