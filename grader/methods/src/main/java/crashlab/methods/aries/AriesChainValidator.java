package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.replay.scenario.Impossibility;
import crashlab.replay.scenario.LocksInLog;
import crashlab.replay.scenario.LocksInLog.Held;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The transactions of a given log. It refuses a record that cannot follow those before it. */
final class AriesChainValidator {
    private final Lsn start;
    private final SortedMap<TxnId, NavigableMap<Lsn, TxnRecord>> records = new TreeMap<>();
    private final Map<TxnId, Lsn> outcomes = new HashMap<>();
    private final Map<TxnId, Deque<Held>> standing = new HashMap<>();
    private final LocksInLog locks = new LocksInLog();

    /** What lies before {@code start} was cut off. */
    AriesChainValidator(Lsn start) {
        this.start = start;
    }

    void add(Lsn lsn, TxnRecord record) {
        TxnId txn = record.txn();
        NavigableMap<Lsn, TxnRecord> own = records.computeIfAbsent(txn, unused -> new TreeMap<>());
        if (own.isEmpty() && !record.prevLsn().isBefore(start)) {
            throw Impossibility.ofRecord(lsn, txn + " has no record at " + record.prevLsn());
        }
        boolean mayFollow = record instanceof End || (record instanceof Clr && !committedBy(txn, lsn));
        if (endedBy(txn, lsn) || (outcomes.containsKey(txn) && !mayFollow)) {
            throw Impossibility.ofRecord(
                    lsn, "it cannot follow '" + own.lastEntry().getValue() + "'");
        }
        own.put(lsn, record);
        Deque<Held> updates = standing.computeIfAbsent(txn, unused -> new ArrayDeque<>());
        if (record instanceof Update update) {
            if (update.before().length() != update.after().length()) {
                throw Impossibility.ofRecord(lsn, "its old and new values differ in length");
            }
            updates.push(new Held(
                    lsn, txn, update.page(), update.offset(), update.after().length()));
            locks.take(updates.element());
        } else if (record instanceof Clr clr) {
            compensate(lsn, clr, updates);
        } else if (record instanceof Commit) {
            outcomes.put(txn, lsn);
            updates.forEach(locks::release);
            updates.clear();
        } else if (record instanceof Abort) {
            outcomes.put(txn, lsn);
        } else if (record instanceof End && !updates.isEmpty()) {
            throw Impossibility.ofRecord(
                    lsn,
                    txn + " has no COMMIT, and its update at "
                            + updates.element().lsn() + " has no CLR");
        }
    }

    Iterable<TxnId> all() {
        return records.keySet();
    }

    /** The transaction's records so far, by LSN. */
    NavigableMap<Lsn, TxnRecord> recordsOf(TxnId txn) {
        return records.getOrDefault(txn, new TreeMap<>());
    }

    boolean committedBy(TxnId txn, Lsn lsn) {
        return outcomeBy(txn, lsn, Commit.class);
    }

    boolean abortedBy(TxnId txn, Lsn lsn) {
        return outcomeBy(txn, lsn, Abort.class);
    }

    boolean endedBy(TxnId txn, Lsn lsn) {
        Map.Entry<Lsn, TxnRecord> last = recordsOf(txn).floorEntry(lsn);
        return last != null && last.getValue() instanceof End;
    }

    boolean hasStandingUpdates(TxnId txn) {
        return !standing.getOrDefault(txn, new ArrayDeque<>()).isEmpty();
    }

    /** Whether its first records were cut off. */
    boolean isCutOff(TxnId txn) {
        return !recordsOf(txn).isEmpty()
                && !recordsOf(txn).firstEntry().getValue().prevLsn().isNone();
    }

    private boolean outcomeBy(TxnId txn, Lsn lsn, Class<? extends TxnRecord> kind) {
        Lsn outcome = outcomes.get(txn);
        return outcome != null
                && !outcome.isAfter(lsn)
                && kind.isInstance(recordsOf(txn).get(outcome));
    }

    private void compensate(Lsn lsn, Clr clr, Deque<Held> updates) {
        if (updates.isEmpty()) {
            if (!isCutOff(clr.txn()) || !clr.undoes().isBefore(start)) {
                throw Impossibility.ofRecord(lsn, clr.txn() + " has no update left to undo");
            }
            return;
        }
        Held newest = updates.pop();
        locks.release(newest);
        Update undone = (Update) Objects.requireNonNull(recordsOf(clr.txn()).get(newest.lsn()));
        Lsn next = updates.isEmpty() ? Lsn.NONE : updates.element().lsn();
        if (!clr.undoes().equals(newest.lsn())
                || !clr.page().equals(undone.page())
                || clr.offset() != undone.offset()
                || !clr.after().equals(undone.before())) {
            throw Impossibility.ofRecord(lsn, "the update to undo next is '" + newest.lsn() + " " + undone + "'");
        } else if (!clr.undoNext().equals(undone.prevLsn()) && !clr.undoNext().equals(next)) {
            throw Impossibility.ofRecord(lsn, "undoNext=" + clr.undoNext() + " does not lead to what is left to undo");
        }
    }
}
