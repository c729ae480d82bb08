package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.ChangesByPage;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Impossibility;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Refuses a given log that no run of ARIES can leave. The disk counts only where a test reads it, or judges by it. */
final class AriesLogValidator {
    private final InitialState initial;
    private final List<Part> parts;
    private final Expected answers;
    private final Lsn start;
    private final Set<Lsn> lsns;
    private final AriesChainValidator transactions;
    private final ChangesByPage pages;
    private final NavigableMap<Lsn, Checkpoint> checkpoints = new TreeMap<>();

    private record Checkpoint(Lsn begin, Lsn end, EndCheckpoint tables) {}

    /** {@code parts} are those that the scenario runs. */
    AriesLogValidator(Scenario scenario, List<Part> parts) {
        this.parts = parts;
        initial = scenario.initial();
        answers = scenario.expected();
        start = initial.log().isEmpty() ? Lsn.NONE : initial.log().get(0).lsn();
        lsns = initial.log().stream().map(LogEntry::lsn).collect(Collectors.toSet());
        transactions = new AriesChainValidator(start);
        pages = new ChangesByPage(scenario);
    }

    void requirePossible() {
        read();
        if (!initial.master().isNone() && !checkpoints.containsKey(initial.master())) {
            throw Impossibility.ofMaster(initial.master() + " is not the BEGIN_CHECKPOINT of a complete checkpoint");
        }
        checkpoints.values().forEach(this::requireTransactions);
        pages.requireValuesAgree(parts.contains(Aries.REDO));
        if (parts.contains(Aries.REDO) || (parts.contains(Aries.ANALYSIS) && answers.dirtyPages() == null)) {
            requireDirtyPages(pages.firstMissing());
        }
        if (parts.contains(Aries.UNDO)) {
            transactions.all().forEach(this::requireUndoable);
        }
    }

    private void read() {
        Lsn begin = Lsn.NONE;
        for (LogEntry entry : initial.log()) {
            LogRecord record = entry.record();
            if (record instanceof TxnRecord own) {
                transactions.add(entry.lsn(), own);
            } else if (record instanceof BeginCheckpoint) {
                begin = entry.lsn();
            } else if (record instanceof EndCheckpoint tables
                    && checkpoints.put(begin, new Checkpoint(begin, entry.lsn(), tables)) != null) {
                throw Impossibility.ofRecord(entry.lsn(), "it has no BEGIN_CHECKPOINT of its own");
            }
            if (record instanceof PageRecord change) {
                pages.add(
                        change.page(),
                        new ChangesByPage.Write(
                                entry.lsn(),
                                change.offset(),
                                change instanceof Update update ? update.before() : null,
                                change.after()));
            }
        }
    }

    private void requireTransactions(Checkpoint checkpoint) {
        for (TxnId txn : transactions.all()) {
            if (transactions.recordsOf(txn).firstKey().isBefore(checkpoint.begin())
                    && !transactions.endedBy(txn, checkpoint.end())
                    && !checkpoint.tables().transactions().containsKey(txn)) {
                throw Impossibility.ofRecord(
                        checkpoint.end(), "the checkpoint omits " + txn + ", which was active all through it");
            }
        }
        checkpoint.tables().transactions().forEach((txn, row) -> {
            if (!hadRow(txn, row, checkpoint)) {
                throw Impossibility.ofRecord(
                        checkpoint.end(), txn + " was never " + row + " while the checkpoint was taken");
            }
        });
    }

    private boolean hadRow(TxnId txn, TxnEntry row, Checkpoint checkpoint) {
        Lsn last = row.lastLsn();
        NavigableMap<Lsn, TxnRecord> own = transactions.recordsOf(txn);
        Lsn next = own.higherKey(last);
        if (next != null && next.isBefore(checkpoint.begin())) {
            return false;
        } else if (last.isBefore(start)) {
            // Of a transaction whose records are all cut off, only a recorded answer can tell.
            boolean known = own.isEmpty()
                    ? last.isNone() || (answers.transactions() != null && !parts.contains(Aries.UNDO))
                    : own.firstEntry().getValue().prevLsn().equals(last);
            return known && (!last.isNone() || row.status() == TxnStatus.RUNNING);
        }
        // A restart may mark a loser as aborting and write no ABORT.
        return own.containsKey(last)
                && last.isBefore(checkpoint.end())
                && !transactions.endedBy(txn, last)
                && (row.status() == TxnStatus.COMMITTING) == transactions.committedBy(txn, last)
                && !(row.status() == TxnStatus.RUNNING && transactions.abortedBy(txn, last));
    }

    private void requireDirtyPages(SortedMap<PageId, Lsn> firstMissing) {
        if (!parts.contains(Aries.ANALYSIS)) {
            gapIn(initial.tables().dirtyPages(), firstMissing, initial.log().isEmpty() ? Lsn.NONE : end())
                    .ifPresent(gap -> {
                        throw Impossibility.ofTables("the table in 'given dpt={...}' " + gap);
                    });
            return;
        }
        for (Checkpoint checkpoint : checkpoints.values()) {
            Map<PageId, Lsn> table = checkpoint.tables().dirtyPages();
            table.entrySet().stream()
                    .filter(row ->
                            !lsns.contains(row.getValue()) || row.getValue().isAfter(checkpoint.end()))
                    .map(row -> "gives " + row.getKey() + " the recLSN " + row.getValue()
                            + ", but no record before it has that LSN")
                    .findFirst()
                    .or(() -> gapIn(table, firstMissing, checkpoint.begin()))
                    .ifPresent(gap -> {
                        throw Impossibility.ofRecord(checkpoint.end(), "the checkpoint " + gap);
                    });
        }
    }

    /** What is wrong with a table that must cover every change up to {@code asOf}. */
    private static Optional<String> gapIn(Map<PageId, Lsn> table, SortedMap<PageId, Lsn> firstMissing, Lsn asOf) {
        for (Map.Entry<PageId, Lsn> missing : firstMissing.entrySet()) {
            Lsn recLsn = table.get(missing.getKey());
            if (recLsn == null ? !missing.getValue().isAfter(asOf) : recLsn.isAfter(missing.getValue())) {
                return Optional.of((recLsn == null ? "omits " : "has the recLSN " + recLsn + " for ") + missing.getKey()
                        + ", whose change at " + missing.getValue() + " is not on disk");
            }
        }
        return Optional.empty();
    }

    private void requireUndoable(TxnId txn) {
        boolean loser = !transactions.committedBy(txn, end()) && !transactions.endedBy(txn, end());
        boolean listed = initial.tables().transactions().containsKey(txn);
        if (loser && transactions.isCutOff(txn)) {
            throw Impossibility.ofRecord(
                    transactions.recordsOf(txn).firstKey(), "undo needs the earlier records of " + txn);
        } else if (!parts.contains(Aries.ANALYSIS) && listed && !loser) {
            throw Impossibility.ofTables(txn + " has committed or ended, so it is no loser");
        } else if (!parts.contains(Aries.ANALYSIS) && !listed && transactions.hasStandingUpdates(txn)) {
            throw Impossibility.ofTables("the table in 'given txns={...}' omits the loser " + txn);
        }
    }

    private Lsn end() {
        return initial.log().get(initial.log().size() - 1).lsn();
    }
}
