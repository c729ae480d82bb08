package crashlab.methods.aries;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.method.LogFault;
import crashlab.replay.method.RecordType;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.ChangesByPage;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Impossibility;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.LocksInLog;
import crashlab.replay.scenario.LoggedWrite;
import crashlab.replay.scenario.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Refuses a given log that no run of ARIES can leave. The disk counts only where a test reads it, or judges by it. */
final class AriesLogValidator {
    private final InitialState initial;
    private final List<Part> parts;
    private final Expected answers;
    private final AriesLogOrder log;
    private final Set<TxnId> transactions = new TreeSet<>();
    private final Map<Lsn, LoggedWrite> updates = new HashMap<>();
    private final LocksInLog locks = new LocksInLog();
    private final ChangesByPage pages;
    private final NavigableMap<Lsn, Checkpoint> checkpoints = new TreeMap<>();

    private record Checkpoint(CheckpointValidator check, EndCheckpoint tables) {}

    /** {@code parts} are those that the scenario runs. */
    AriesLogValidator(Scenario scenario, List<Part> parts) {
        this.parts = parts;
        initial = scenario.initial();
        answers = scenario.expected();
        log = new AriesLogOrder(
                initial.log().isEmpty() ? Lsn.NONE : initial.log().get(0).lsn(), LogFault.OF_SCENARIOS);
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
            transactions.forEach(this::requireUndoable);
        }
    }

    private void read() {
        Lsn begin = Lsn.NONE;
        for (LogEntry entry : initial.log()) {
            LogRecord record = entry.record();
            log.pages.put(entry.lsn(), "");
            if (record instanceof TxnRecord own) {
                read(entry.lsn(), own);
            } else if (record instanceof BeginCheckpoint) {
                begin = entry.lsn();
            } else if (record instanceof EndCheckpoint tables
                    && checkpoints.put(begin, new Checkpoint(new CheckpointValidator(log, begin, entry.lsn()), tables))
                            != null) {
                throw Impossibility.ofRecord(entry.lsn(), "it has no BEGIN_CHECKPOINT of its own");
            }
        }
    }

    private void read(Lsn lsn, TxnRecord record) {
        String txn = record.txn().toString();
        PageRecord change = record instanceof PageRecord it ? it : null;
        Clr clr = record instanceof Clr it ? it : null;
        transactions.add(record.txn());
        log.add(
                txn,
                new TxnChain.Link(
                        lsn,
                        RecordType.of(record),
                        record.prevLsn(),
                        change == null ? "" : change.page().toString(),
                        change == null ? null : "@" + change.offset(),
                        clr == null ? null : clr.undoes(),
                        clr == null ? null : clr.undoNext()));
        if (change != null) {
            pages.add(LoggedWrite.of(lsn, change));
        }
        if (record instanceof Update update) {
            updates.put(lsn, LoggedWrite.of(lsn, update));
            locks.take(updateAt(lsn));
        } else if (clr != null && !clr.undoes().isBefore(log.first)) {
            Bytes old = updateAt(clr.undoes()).before();
            Impossibility.require(
                    clr.after().equals(old),
                    lsn,
                    () -> "the CLR restores " + clr.after() + ", but the update that it undoes had the old value "
                            + old);
            locks.release(updateAt(clr.undoes()));
        } else if (record instanceof LogRecord.Commit) {
            log.chain(txn).standing.forEach(update -> locks.release(updateAt(update.lsn())));
        }
    }

    private LoggedWrite updateAt(Lsn lsn) {
        return Objects.requireNonNull(updates.get(lsn));
    }

    private void requireTransactions(Checkpoint checkpoint) {
        Map<TxnId, TxnEntry> rows = checkpoint.tables().transactions();
        transactions.stream()
                .filter(txn -> !rows.containsKey(txn))
                .map(TxnId::toString)
                .forEach(checkpoint.check()::requireMayLeaveOut);
        // Of a transaction whose records are all cut off, only a recorded answer can tell.
        boolean answered = answers.transactions() != null && !parts.contains(Aries.UNDO);
        rows.forEach((txn, row) -> {
            checkpoint.check().requireRow(txn.toString(), row);
            Impossibility.require(
                    answered || transactions.contains(txn) || row.lastLsn().isNone(),
                    checkpoint.check().end(),
                    () -> "the checkpoint lists " + txn + ", which has no record in this log");
        });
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
            table.forEach((page, recLsn) -> checkpoint.check().requireRecLsn(page.toString(), recLsn));
            gapIn(table, firstMissing, checkpoint.check().begin()).ifPresent(gap -> {
                throw Impossibility.ofRecord(checkpoint.check().end(), "the checkpoint " + gap);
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
        TxnChain chain = log.chain(txn.toString());
        boolean loser = chain.status != TxnStatus.COMMITTING && chain.endedAt.isNone();
        boolean listed = initial.tables().transactions().containsKey(txn);
        if (loser && !chain.cutOff.isNone()) {
            throw Impossibility.ofRecord(
                    chain.lsns.tailSet(log.first).first(), "undo needs the earlier records of " + txn);
        } else if (!parts.contains(Aries.ANALYSIS) && listed && !loser) {
            throw Impossibility.ofTables(txn + " has committed or ended, so it is no loser");
        } else if (!parts.contains(Aries.ANALYSIS) && !listed && chain.hasWorkToUndo()) {
            throw Impossibility.ofTables("the table in 'given txns={...}' omits the loser " + txn);
        }
    }

    private Lsn end() {
        return initial.log().get(initial.log().size() - 1).lsn();
    }
}
