package crashlab.methods.physical;

import static crashlab.replay.scenario.Impossibility.require;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.methods.classic.LogFacts;
import crashlab.replay.method.Policy;
import crashlab.replay.scenario.Cell;
import crashlab.replay.scenario.Impossibility;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.LocksInLog;
import crashlab.replay.scenario.LoggedWrite;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Refuses a given log whose values contradict each other, the locks, or the disk. */
final class ValueValidator {
    private final InitialState initial;
    private final Policy policy;
    private final Lsn checkpoint;
    private final LocksInLog locks = new LocksInLog();
    private final Map<TxnId, Deque<LoggedWrite>> standing = new TreeMap<>();
    private final Map<TxnId, Lsn> rolledBack = new HashMap<>();
    private final Set<Compensation> undoable = new HashSet<>();
    private final Map<Cell, Past> pasts = new LinkedHashMap<>();

    /** What one byte holds now, and all that the disk may hold of it. Empty stands for a value that is not known. */
    private static final class Past {
        Optional<Byte> now = Optional.empty();
        Lsn changed = Lsn.NONE;
        final Set<Optional<Byte>> sinceFlush = new HashSet<>();

        void flush() {
            sinceFlush.clear();
            sinceFlush.add(now);
        }
    }

    ValueValidator(InitialState initial, Policy policy) {
        this.initial = initial;
        this.policy = policy;
        checkpoint = new LogFacts(initial.log()).checkpoint();
    }

    void requirePossible() {
        initial.log().forEach(this::read);
        // A restart that was cut off, or a rollback, may have put any old value of a loser back.
        standing.values()
                .forEach(updates -> updates.forEach(update -> eachByte(
                        update,
                        update.before(),
                        (cell, value) -> past(cell).sinceFlush.add(value))));
        pasts.forEach((cell, past) -> {
            PageImage page = initial.disk().get(cell.page());
            byte held = page == null ? 0 : page.data().get(cell.offset());
            if (!past.sinceFlush.contains(Optional.<Byte>empty()) && !past.sinceFlush.contains(Optional.of(held))) {
                throw Impossibility.ofDisk(
                        initial,
                        cell.page(),
                        past.changed,
                        "the disk cannot have " + Bytes.of(held) + " at " + cell.page() + " @" + cell.offset()
                                + " after these records");
            }
        });
    }

    private void read(LogEntry entry) {
        Lsn lsn = entry.lsn();
        if (entry.record() instanceof ActiveList list) {
            List.copyOf(standing.keySet()).stream()
                    .filter(txn -> !list.active().contains(txn))
                    .forEach(txn -> rollBack(txn, lsn));
            if (lsn.equals(checkpoint) && !(policy.forces() && list instanceof StartCkpt)) {
                pasts.values().forEach(Past::flush);
            }
        } else if (entry.record() instanceof TxnRecord record && rolledBack.containsKey(record.txn())) {
            throw Impossibility.ofRecord(
                    lsn, record.txn() + " must have rolled back before " + rolledBack.get(record.txn()));
        } else if (entry.record() instanceof Compensation clr) {
            compensate(lsn, clr);
        } else if (entry.record() instanceof OfPage update) {
            update(LoggedWrite.of(lsn, update));
        } else if (entry.record() instanceof Committed commit) {
            commit(commit.txn(), lsn);
        } else if (entry.record() instanceof Aborted abort) {
            if (policy.repeatsHistory() && !of(abort.txn()).isEmpty()) {
                throw Impossibility.ofRecord(
                        lsn, "the update at " + of(abort.txn()).element().lsn() + " has no CLR");
            }
            rollBack(abort.txn(), lsn);
        }
    }

    private void update(LoggedWrite update) {
        Lsn lsn = update.lsn();
        Bytes before = update.before();
        require(
                before == null || before.length() == update.length(),
                lsn,
                () -> "its old and new values differ in length");
        // A rollback that logs nothing shows only when another transaction gets its bytes.
        while (!policy.logsAbort() && locks.inTheWayOf(update).isPresent()) {
            rollBack(locks.inTheWayOf(update).orElseThrow().txn(), lsn);
        }
        locks.take(update);
        if (before != null) {
            undoable.add(new Compensation(update.txn(), update.page(), update.offset(), before));
        }
        of(update.txn()).push(update);
        eachByte(update, before, (cell, old) -> {
            Past past = past(cell);
            if (old.isPresent() && past.now.isPresent() && !past.now.equals(old)) {
                throw Impossibility.ofRecord(
                        lsn,
                        "its old value of " + cell.page() + " @" + cell.offset() + " is " + Bytes.of(old.get())
                                + ", but the records before it leave " + Bytes.of(past.now.get()) + " there");
            } else if (past.changed.isNone()) {
                past.now = old;
                past.flush();
            }
        });
        if (policy.steals()) {
            write(update, update.after(), lsn, false);
        }
    }

    private void compensate(Lsn lsn, Compensation clr) {
        require(undoable.contains(clr), lsn, () -> clr.txn() + " has no update with this old value");
        // A restart may undo again what has its CLR already.
        LoggedWrite newest = of(clr.txn()).peek();
        if (newest != null
                && newest.page().equals(clr.page())
                && newest.offset() == clr.offset()
                && clr.after().equals(newest.before())) {
            locks.release(of(clr.txn()).pop());
        }
        write(LoggedWrite.of(lsn, clr), clr.after(), lsn, false);
    }

    private void commit(TxnId txn, Lsn lsn) {
        of(txn).descendingIterator().forEachRemaining(update -> {
            locks.release(update);
            if (policy.logsOneValue()) {
                write(update, update.after(), lsn, policy.forces());
            }
        });
        standing.remove(txn);
    }

    private void rollBack(TxnId txn, Lsn lsn) {
        for (LoggedWrite update : of(txn)) {
            locks.release(update);
            if (policy.steals()) {
                write(update, update.before(), lsn, policy.flushesRollback());
            }
        }
        standing.remove(txn);
        rolledBack.put(txn, lsn);
    }

    private void write(LoggedWrite bytes, @Nullable Bytes values, Lsn lsn, boolean flushed) {
        eachByte(bytes, values, (cell, value) -> {
            Past past = past(cell);
            past.now = value;
            past.changed = lsn;
            past.sinceFlush.add(value);
            if (flushed) {
                past.flush();
            }
        });
    }

    private static void eachByte(LoggedWrite bytes, @Nullable Bytes values, BiConsumer<Cell, Optional<Byte>> action) {
        for (int index = 0; index < bytes.length(); index++) {
            action.accept(
                    new Cell(bytes.page(), bytes.offset() + index),
                    values == null ? Optional.empty() : Optional.of(values.get(index)));
        }
    }

    private Past past(Cell cell) {
        return pasts.computeIfAbsent(cell, unused -> new Past());
    }

    private Deque<LoggedWrite> of(TxnId txn) {
        return standing.computeIfAbsent(txn, unused -> new ArrayDeque<>());
    }
}
