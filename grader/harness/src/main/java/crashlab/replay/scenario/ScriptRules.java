package crashlab.replay.scenario;

import crashlab.engine.Bytes;
import crashlab.engine.TxnId;
import crashlab.engine.db.LockConflictException;
import crashlab.engine.db.LockManager;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.records.RecordFile;
import crashlab.engine.records.SlottedPage;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides whether a step can follow the steps so far. A refused step changes nothing. */
public final class ScriptRules {
    private final Setup setup;
    private final EarlyRules early;
    private final Set<TxnId> gone = new HashSet<>();
    private final Set<TxnId> decided = new HashSet<>();
    private final Map<TxnId, List<String>> savepoints = new HashMap<>();
    private final Set<Bytes> recordsNamed = new HashSet<>();
    private final Map<Bytes, TxnId> recordLocks = new HashMap<>();
    private LockManager locks = new LockManager();
    private Step.Checkpoint nextCheckpointCall = Step.Checkpoint.BEGIN;
    private boolean down;
    private boolean first = true;

    public ScriptRules(Setup setup, InitialState initial) {
        this.setup = setup;
        this.early = new EarlyRules(initial);
        down = !initial.equals(InitialState.NOTHING);
        for (LogEntry entry : initial.log()) {
            if (entry.record() instanceof TxnRecord record) {
                gone.add(record.txn());
            } else if (entry.record() instanceof ActiveList list) {
                gone.addAll(list.active());
            }
        }
    }

    /** The scenario without the steps that cannot stand where they are. */
    public static Scenario repair(Scenario scenario) {
        ScriptRules rules = new ScriptRules(scenario.setup(), scenario.initial());
        return scenario.withSteps(
                scenario.steps().stream().filter(rules::tryAccept).toList());
    }

    static void requireOnPage(int offset, Bytes bytes, int pageSize) {
        require(offset <= pageSize - bytes.length(), "the bytes reach past the end of the page, which has " + pageSize);
    }

    public boolean tryAccept(Step step) {
        try {
            accept(step);
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    /** Takes the step, or throws an {@link InputException} that says why it cannot follow. */
    public void accept(Step step) {
        if (step instanceof Step.Restart || step == Step.Early.RESTART) {
            require(down || first, "restart must follow a crash");
            if (step == Step.Early.RESTART) {
                setup.method().requireFits(setup.test(), step);
            }
            down = false;
        } else {
            require(!down, "the database is down here: the next step must be restart");
            setup.method().requireFits(setup.test(), step);
        }
        early.require(step);
        if (step instanceof Step.Crash) {
            crash();
        } else if (step instanceof Step.Checkpoint call) {
            boolean noTables = !setup.method().keepsTables();
            boolean skipsSnapshot =
                    noTables && call == Step.Checkpoint.END && nextCheckpointCall == Step.Checkpoint.SNAPSHOT;
            require(
                    call == nextCheckpointCall || skipsSnapshot,
                    "'"
                            + (noTables && call == Step.Checkpoint.BEGIN
                                    ? Step.Checkpoint.END
                                    : noTables ? Step.Checkpoint.BEGIN : nextCheckpointCall)
                            + "' must come first");
            nextCheckpointCall = switch (call) {
                case BEGIN -> Step.Checkpoint.SNAPSHOT;
                case SNAPSHOT -> Step.Checkpoint.END;
                case END -> Step.Checkpoint.BEGIN;
            };
        } else if (step instanceof Step.WholeCheckpoint) {
            require(nextCheckpointCall == Step.Checkpoint.BEGIN, "'checkpoint end' must come first");
        } else if (step instanceof Step.OfTxn ofTxn) {
            acceptOfTxn(ofTxn);
        }
        early.take(step);
        first = false;
    }

    private void acceptOfTxn(Step.OfTxn step) {
        TxnId txn = step.txn();
        require(!gone.contains(txn), txn + " is over; use a new transaction");
        if (step instanceof Step.End) {
            require(decided.contains(txn), txn + " must commit or abort before it ends");
            locks.releaseAll(txn);
            gone.add(txn);
            return;
        }
        require(!decided.contains(txn), txn + " has committed or aborted; it can only end");
        List<String> names = savepoints.getOrDefault(txn, new ArrayList<>());
        if (step instanceof Step.Begin) {
            require(!savepoints.containsKey(txn), txn + " has begun already");
        } else if (step instanceof Step.Write write) {
            lock(write);
        } else if (step instanceof Step.Operate operate) {
            lock(operate);
        } else if (step instanceof Step.Savepoint savepoint) {
            names.remove(savepoint.name());
            names.add(savepoint.name());
        } else if (step instanceof Step.RollbackTo rollback) {
            require(names.contains(rollback.name()), txn + " has no savepoint " + rollback.name());
            names.subList(names.indexOf(rollback.name()) + 1, names.size()).clear();
        } else {
            decided.add(txn);
            if (!setup.method().logsEnd()) {
                locks.releaseAll(txn);
            }
        }
        savepoints.put(txn, names);
    }

    private void lock(Step.Write write) {
        requireOnPage(write.offset(), write.bytes(), setup.pageSize());
        try {
            locks.lockExclusive(write.txn(), write.page(), write.offset(), write.length());
        } catch (LockConflictException conflict) {
            throw new StepRefused(String.valueOf(conflict.getMessage()));
        }
    }

    private void lock(Step.Operate operate) {
        Bytes record = operate.record();
        require(setup.pageSize() >= SlottedPage.SIZE, "the record file needs pages of " + SlottedPage.SIZE + " bytes");
        require(
                recordsNamed.contains(record) || recordsNamed.size() < RecordFile.MAX_RECORDS,
                "a scenario may name " + RecordFile.MAX_RECORDS + " different records");
        TxnId holder = recordLocks.getOrDefault(record, operate.txn());
        require(
                holder.equals(operate.txn()) || decided.contains(holder) || gone.contains(holder),
                operate.txn() + " needs the record " + record + ", which " + holder + " has locked until it finishes");
        recordsNamed.add(record);
        recordLocks.put(record, operate.txn());
    }

    private void crash() {
        gone.addAll(savepoints.keySet());
        locks = new LockManager();
        nextCheckpointCall = Step.Checkpoint.BEGIN;
        down = true;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new StepRefused(otherwise);
        }
    }
}
