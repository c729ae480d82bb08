package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rule;
import crashlab.replay.judge.Violation;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeSet;

/** The losers' locks, and the size of each step of undo. The CLRs themselves are judged like any others. */
final class EarlyOpeningCheck implements Check {
    private static final Rule RELOCK = new Rule(
            "relock",
            "A loser locks the bytes of every update that it has yet to undo, and no byte that it never wrote.",
            "A new transaction must not see or overwrite what undo will change, and should have everything else.",
            "new transactions can build on bytes that undo will change");
    private static final Rule UNDO_STEP = Rule.convention(
            "undo-step",
            "A step undoes one update if any is left, and ends every loser that then has none.",
            "New transactions wait during a step, and for a loser's bytes until its END.");
    private static final Rule LOSERS_ONLY = new Rule(
            "losers-only",
            "Undo touches only the transactions that were losers when the database opened.",
            "By now the transaction table has new transactions too.",
            "undo can roll back a transaction that is running");
    static final List<Rule> RULES = List.of(RELOCK, UNDO_STEP, LOSERS_ONLY);

    private final History history;
    private final Map<Place, BitSet> written = new HashMap<>();
    private final Map<Place, BitSet> locked = new HashMap<>();
    // The losers that this call may have left in the wrong.
    private final Set<TxnId> touched = new TreeSet<>();
    private boolean clrIsDue;

    private record Place(TxnId txn, PageId page) {}

    EarlyOpeningCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Relocked lock) {
            checkLock(lock);
        } else if (event instanceof Event.LockHolder holder) {
            touched.add(holder.txn());
        } else if (event instanceof Event.Began began) {
            begin(began.phase());
        } else if (event instanceof Event.Appended appended && history.phase() == Phase.UNDO_STEP) {
            checkAppend(appended.record());
        } else if (event instanceof Event.Finished && history.phase() == Phase.RELOCK) {
            history.losers().all().forEach(this::checkRelocked);
            touched.addAll(history.losers().all());
        } else if (event instanceof Event.Finished && history.phase() == Phase.UNDO_STEP) {
            if (clrIsDue) {
                history.depart(UNDO_STEP.broken("one CLR", "the step returned without one"));
            }
            touched.stream().filter(history.losers()::contains).forEach(this::finish);
            touched.clear();
        }
    }

    private void begin(Phase phase) {
        clrIsDue = phase == Phase.UNDO_STEP && history.losers().newestUpdate().isPresent();
        for (LogEntry entry : phase == Phase.RELOCK ? history.run().start().log() : List.<LogEntry>of()) {
            if (entry.record() instanceof Update update) {
                bytes(written, update.txn(), update.page())
                        .set(update.offset(), update.offset() + update.after().length());
            }
        }
    }

    private void checkLock(Event.Relocked lock) {
        if (!history.losers().contains(lock.loser())
                || !covers(bytes(written, lock.loser(), lock.page()), lock.offset(), lock.length())) {
            throw RELOCK.broken(
                    "a lock on bytes that this loser wrote",
                    lock.loser() + " locked " + lock.length() + " byte(s) at " + lock.page() + " @" + lock.offset());
        }
        bytes(locked, lock.loser(), lock.page()).set(lock.offset(), lock.offset() + lock.length());
    }

    private void checkAppend(LogRecord record) {
        if (!(record instanceof TxnRecord own) || !history.losers().contains(own.txn())) {
            throw LOSERS_ONLY.broken("a record of " + history.losers().all(), "it appended " + record);
        } else if (record instanceof Clr) {
            if (history.appendedInCall().stream().anyMatch(entry -> entry.record() instanceof Clr)) {
                history.depart(UNDO_STEP.broken("one CLR", "it also appended " + record));
            }
            clrIsDue = false;
            touched.add(own.txn());
        }
    }

    private void checkRelocked(TxnId loser) {
        standing(loser).forEach((lsn, update) -> {
            BitSet held = bytes(locked, loser, update.page());
            if (!covers(held, update.offset(), update.after().length())) {
                throw unlocked(loser, lsn, "not all of them are locked");
            }
        });
        requireLocks(loser);
    }

    private void finish(TxnId loser) {
        if (standing(loser).isEmpty()) {
            history.depart(UNDO_STEP.broken(
                    "END for " + loser + ", which has nothing left to undo", "the step returned without it"));
        }
        requireLocks(loser);
    }

    private void requireLocks(TxnId loser) {
        if (!standing(loser).isEmpty() && !history.txn(loser).holdsLocks()) {
            throw unlocked(loser, standing(loser).firstKey(), "its locks were released");
        }
    }

    private Violation unlocked(TxnId loser, Lsn update, String actual) {
        return RELOCK.broken(
                loser + " has locked all bytes of " + update + " "
                        + standing(loser).get(update),
                actual);
    }

    private static BitSet bytes(Map<Place, BitSet> all, TxnId txn, PageId page) {
        return all.computeIfAbsent(new Place(txn, page), unused -> new BitSet());
    }

    private static boolean covers(BitSet bytes, int offset, int length) {
        return offset >= 0 && length >= 0 && bytes.nextClearBit(offset) - offset >= length;
    }

    private NavigableMap<Lsn, Update> standing(TxnId loser) {
        return history.txn(loser).standingUpdates();
    }
}
