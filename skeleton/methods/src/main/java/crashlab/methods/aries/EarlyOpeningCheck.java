package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rule;
import crashlab.replay.scenario.Cell;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The losers' locks, and the size of each step of undo. The CLRs themselves are judged like any others. */
final class EarlyOpeningCheck implements Check {
    private static final Rule RELOCK = new Rule(
            "relock",
            "A loser locks the bytes of every update that it has yet to undo, and no byte that it never wrote.",
            "A new transaction must not see or overwrite what undo will change, and should have everything else.");
    private static final Rule UNDO_STEP = new Rule(
            "undo-step",
            "A step undoes one update if any is left, and ends every loser that then has none.",
            "New transactions wait during a step, and for a loser's bytes until its END.");
    private static final Rule LOSERS_ONLY = new Rule(
            "losers-only",
            "Undo touches only the transactions that were losers when the database opened.",
            "By now the transaction table has new transactions too.");
    static final List<Rule> RULES = List.of(RELOCK, UNDO_STEP, LOSERS_ONLY);

    private final History history;
    private final Map<TxnId, Set<Cell>> locked = new HashMap<>();
    private boolean clrIsDue;

    EarlyOpeningCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Relocked lock) {
            checkLock(lock);
        } else if (event instanceof Event.Began began && began.phase() == Phase.UNDO_STEP) {
            clrIsDue =
                    history.losers().stream().anyMatch(loser -> !standing(loser).isEmpty());
        } else if (event instanceof Event.Appended appended && history.phase() == Phase.UNDO_STEP) {
            checkAppend(appended.record());
        } else if (event instanceof Event.Finished
                && (history.phase() == Phase.RELOCK || history.phase() == Phase.UNDO_STEP)) {
            if (clrIsDue) {
                throw UNDO_STEP.broken("one CLR", "the step returned without one");
            }
            history.losers().forEach(loser -> finish(loser, history.txn(loser).holdsLocks()));
        }
    }

    private void checkLock(Event.Relocked lock) {
        Set<Cell> written = new HashSet<>();
        for (LogEntry entry : history.run().start().log()) {
            if (entry.record() instanceof Update update
                    && update.txn().equals(lock.loser())
                    && history.losers().contains(lock.loser())) {
                written.addAll(Cell.covering(
                        update.page(), update.offset(), update.after().length()));
            }
        }
        if (lock.length() > written.size()
                || !written.containsAll(Cell.covering(lock.page(), lock.offset(), lock.length()))) {
            throw RELOCK.broken(
                    "a lock on bytes that this loser wrote",
                    lock.loser() + " locked " + lock.length() + " byte(s) at " + lock.page() + " @" + lock.offset());
        }
        locked.computeIfAbsent(lock.loser(), unused -> new HashSet<>())
                .addAll(Cell.covering(lock.page(), lock.offset(), lock.length()));
    }

    private void checkAppend(LogRecord record) {
        if (!(record instanceof TxnRecord own) || !history.losers().contains(own.txn())) {
            throw LOSERS_ONLY.broken("a record of " + history.losers(), "it appended " + record);
        } else if (record instanceof Clr) {
            if (history.appendedInCall().stream().anyMatch(entry -> entry.record() instanceof Clr)) {
                throw UNDO_STEP.broken("one CLR", "it also appended " + record);
            }
            clrIsDue = false;
        }
    }

    private void finish(TxnId loser, boolean holdsLocks) {
        if (standing(loser).isEmpty() && history.phase() == Phase.UNDO_STEP) {
            throw UNDO_STEP.broken(
                    "END for " + loser + ", which has nothing left to undo", "the step returned without it");
        }
        Set<Cell> own = locked.getOrDefault(loser, Set.of());
        standing(loser).forEach((lsn, update) -> {
            boolean taken = own.containsAll(
                    Cell.covering(update.page(), update.offset(), update.after().length()));
            if (!taken || !holdsLocks) {
                throw RELOCK.broken(
                        loser + " has locked all bytes of " + new LogEntry(lsn, update),
                        taken ? "its locks were released" : "not all of them are locked");
            }
        });
    }

    private Map<Lsn, Update> standing(TxnId loser) {
        return history.txn(loser).standingUpdates();
    }
}
