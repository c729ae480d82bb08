package crashlab.tests.histories;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.records.RecordFile;
import crashlab.replay.scenario.ScenarioMethod;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Where a history has led, and the steps that can follow. A flush of what is surely on disk calls none of the student's
 * code, and is left out.
 */
final class HistoryState {
    private static final int TRANSACTIONS = 2;
    private static final int FIRST_FALLING_ID = 20;
    private static final int RANGE = 2;
    private static final PageId FIRST_SLOTTED = new PageId(RecordFile.HEADER.value() + 1);

    private final TransactionSteps work;
    private final ScenarioMethod method;
    private final List<Txn> txns = new ArrayList<>();
    private final List<Step.Write> written = new ArrayList<>();
    private final Set<PageId> changed = new TreeSet<>();
    private final Set<PageId> dirty = new TreeSet<>();
    private final List<Bytes> recordsNamed = new ArrayList<>();
    private final Set<Bytes> file = new HashSet<>();
    private Step.Checkpoint checkpointCall = Step.Checkpoint.BEGIN;
    private boolean logHasTail;
    private long txnsBegun;

    private int writesOfEarlierRuns;
    private int undoStepsLeft;
    private long turn;

    private static final class Txn {
        final TxnId id;
        final List<Step> updates = new ArrayList<>();
        final List<String> savepoints = new ArrayList<>();
        boolean decided;
        boolean ended;

        Txn(long id) {
            this.id = new TxnId(id);
        }
    }

    HistoryState(TransactionSteps work, List<Step> history) {
        this.work = work;
        this.method = work.setup().method();
        for (Step step : history) {
            take(step);
        }
    }

    List<Step> next() {
        List<Step> steps = new ArrayList<>();
        txns.forEach(txn -> addStepsOf(txn, steps));
        if (txns.size() < TRANSACTIONS) {
            Txn fresh = new Txn(nextId());
            addStepsOf(fresh, steps);
            if (method.logsStart() && work.writes() == TransactionSteps.Writes.EVERY_RANGE) {
                steps.add(new Step.Begin(fresh.id));
            }
        }
        dirty.forEach(page -> steps.add(new Step.FlushPage(page)));
        if (logHasTail
                && work.has(TransactionSteps.Kind.LOG_FLUSH)
                && !work.setup().eagerFlusher()) {
            steps.add(new Step.FlushLog());
        }
        if (work.has(TransactionSteps.Kind.CHECKPOINT)) {
            steps.add(checkpointCall);
        }
        if (checkpointCall == Step.Checkpoint.BEGIN && work.has(TransactionSteps.Kind.WHOLE_CHECKPOINT)) {
            steps.add(new Step.WholeCheckpoint());
        }
        if (undoStepsLeft > 0 && work.has(TransactionSteps.Kind.UNDO_STEP)) {
            steps.add(Step.Early.UNDO_STEP);
        }
        return steps;
    }

    /** Ids rise in the shorter histories, and fall in the longest ones. */
    private long nextId() {
        return work.writes() == TransactionSteps.Writes.ONE_RANGE ? FIRST_FALLING_ID - txnsBegun : txnsBegun + 1;
    }

    private void addStepsOf(Txn txn, List<Step> steps) {
        if (txn.decided) {
            if (!txn.ended) {
                steps.add(new Step.End(txn.id));
            }
            return;
        }
        addUpdates(txn, steps);
        steps.add(new Step.Commit(txn.id));
        if (work.has(TransactionSteps.Kind.ABORT)) {
            steps.add(new Step.Abort(txn.id));
        }
        if (work.has(TransactionSteps.Kind.ROLLBACK)) {
            txn.savepoints.forEach(name -> steps.add(new Step.RollbackTo(txn.id, name)));
        }
    }

    private void addUpdates(Txn txn, List<Step> steps) {
        addWrites(txn, new PageId(1), steps);
        if (work.writes() == TransactionSteps.Writes.TWO_VALUES) {
            return;
        }
        if (work.has(TransactionSteps.Kind.OPERATION)) {
            addOperations(txn, steps);
        } else if (!written.isEmpty()) {
            addWrites(txn, new PageId(2), steps);
        }
    }

    private void addWrites(Txn txn, PageId page, List<Step> steps) {
        if (work.writes() == TransactionSteps.Writes.TWO_VALUES) {
            if (isFree(txn, page, 0)) {
                steps.add(new Step.Write(txn.id, page, 0, Bytes.of((byte) 5)));
                steps.add(new Step.Write(txn.id, page, 0, Bytes.of((byte) 0)));
            }
            return;
        }
        int unwritten = 0;
        int latest = -1;
        for (Step.Write write : written) {
            if (write.page().equals(page)) {
                unwritten = Math.max(unwritten, write.offset() + RANGE);
                latest = isFree(txn, page, write.offset()) ? write.offset() : latest;
            }
        }
        List<Step> choices = new ArrayList<>();
        Bytes value = Bytes.of((byte) (2 * written.size() + 1), (byte) (2 * written.size() + 2));
        for (int offset : latest < 0 ? new int[] {unwritten} : new int[] {latest, latest + 1, unwritten}) {
            if (isFree(txn, page, offset)) {
                choices.add(new Step.Write(txn.id, page, offset, value));
            }
        }
        choose(choices, steps);
    }

    private boolean isFree(Txn asker, PageId page, int offset) {
        List<Step> locked = new ArrayList<>(
                work.has(TransactionSteps.Kind.UNDO_STEP) ? written.subList(0, writesOfEarlierRuns) : List.of());
        locked.addAll(lockedByTheOther(asker));
        for (Step step : locked) {
            if (step instanceof Step.Write write
                    && write.page().equals(page)
                    && Math.abs(write.offset() - offset) < RANGE) {
                return false;
            }
        }
        return true;
    }

    private List<Step> lockedByTheOther(Txn asker) {
        for (Txn txn : txns) {
            if (!txn.id.equals(asker.id) && !txn.ended) {
                return txn.updates;
            }
        }
        return List.of();
    }

    /** A new record sorts before or after all others. One that has been deleted may also come back. */
    private void addOperations(Txn txn, List<Step> steps) {
        List<Step> inserts = new ArrayList<>();
        List<Step> deletes = new ArrayList<>();
        inserts.add(new Step.Operate(txn.id, true, Bytes.of((byte) (20 + recordsNamed.size()))));
        if (!recordsNamed.isEmpty()) {
            inserts.add(new Step.Operate(txn.id, true, Bytes.of((byte) (20 - recordsNamed.size()), (byte) 1)));
        }
        for (Bytes record : recordsNamed) {
            if (lockedByTheOther(txn).stream()
                    .noneMatch(step ->
                            step instanceof Step.Operate other && other.record().equals(record))) {
                (file.contains(record) ? deletes : inserts)
                        .add(new Step.Operate(txn.id, !file.contains(record), record));
            }
        }
        choose(inserts, steps);
        choose(deletes, steps);
    }

    private void choose(List<Step> choices, List<Step> steps) {
        if (work.writes() == TransactionSteps.Writes.EVERY_RANGE || choices.size() < 2) {
            steps.addAll(choices);
        } else {
            steps.add(Alphabet.inTurn(choices, turn + steps.size()));
        }
    }

    private void take(Step step) {
        if (step instanceof Step.OfTxn ofTxn) {
            take(ofTxn);
        } else if (step instanceof Step.FlushPage flush) {
            dirty.remove(flush.page());
        } else if (step instanceof Step.FlushLog) {
            logHasTail = false;
        } else if (step instanceof Step.WholeCheckpoint) {
            dirty.clear();
            logHasTail = false;
        } else if (step instanceof Step.Checkpoint call) {
            checkpointCall = call == Step.Checkpoint.END
                    ? Step.Checkpoint.BEGIN
                    : call == Step.Checkpoint.BEGIN && method.keepsTables()
                            ? Step.Checkpoint.SNAPSHOT
                            : Step.Checkpoint.END;
            // The tables are of no use until they are durable, so such a checkpoint ends with a force.
            logHasTail = call == Step.Checkpoint.BEGIN
                    || (logHasTail && (!method.keepsTables() || call != Step.Checkpoint.END));
        } else if (step instanceof Step.Crash) {
            crash();
        } else if (step == Step.Early.UNDO_STEP) {
            undoStepsLeft--;
            dirty.addAll(changed);
            logHasTail = true;
        }
        turn = 31 * turn + step.getClass().getName().hashCode() + dirty.size();
    }

    private void take(Step.OfTxn step) {
        if (txns.isEmpty() || (txns.size() == 1 && !txns.get(0).id.equals(step.txn()))) {
            txnsBegun++;
            txns.add(new Txn(step.txn().value()));
        }
        Txn txn = txns.get(0).id.equals(step.txn()) ? txns.get(0) : txns.get(1);
        turn += step.txn().value();
        logHasTail = !(step instanceof Step.Commit);
        if (step instanceof Step.Write write) {
            written.add(write);

            txn.updates.add(write);

            change(write);
        } else if (step instanceof Step.Operate operate) {
            if (!recordsNamed.contains(operate.record())) {
                recordsNamed.add(operate.record());
            }
            txn.updates.add(operate);

            change(operate);
        } else if (step instanceof Step.RollbackTo rollback) {
            txn.savepoints
                    .subList(txn.savepoints.indexOf(rollback.name()) + 1, txn.savepoints.size())
                    .clear();
            txn.updates.forEach(this::change);
        } else if (step instanceof Step.End) {
            txn.ended = true;
        } else if (step instanceof Step.Savepoint savepoint) {
            txn.savepoints.add(savepoint.name());
        } else if (!(step instanceof Step.Begin)) {
            txn.decided = true;
            txn.ended = !method.logsEnd();
            if (step instanceof Step.Abort) {
                txn.updates.forEach(this::change);
            } else if (txn.ended) {
                // Deferred writes reach their pages only now.
                txn.updates.forEach(this::touch);
            }
        }
    }

    /** Makes an update or takes it back. Either way, an operation's record goes if it is there, and else comes. */
    private void change(Step update) {
        touch(update);
        if (update instanceof Step.Operate operate && !file.remove(operate.record())) {
            file.add(operate.record());
        }
    }

    private void touch(Step update) {
        List<PageId> pages =
                update instanceof Step.Write write ? List.of(write.page()) : List.of(RecordFile.HEADER, FIRST_SLOTTED);
        changed.addAll(pages);
        dirty.addAll(pages);
    }

    private void crash() {
        txns.stream().filter(txn -> !txn.decided).forEach(txn -> txn.updates.forEach(this::change));
        txns.clear();
        dirty.addAll(changed);
        checkpointCall = Step.Checkpoint.BEGIN;
        logHasTail = txnsBegun > 0;
        writesOfEarlierRuns = written.size();
        undoStepsLeft = txnsBegun > 0 ? Math.max(1, written.size()) : 0;
    }
}
