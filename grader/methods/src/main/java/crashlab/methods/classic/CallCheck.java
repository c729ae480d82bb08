package crashlab.methods.classic;

import crashlab.engine.Bytes;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rules;
import crashlab.replay.judge.Violation;
import crashlab.replay.method.Policy;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which records each call of forward processing may and must append. */
public final class CallCheck implements Check {
    private final History history;
    private final Policy policy;
    private final Set<TxnId> active = new TreeSet<>();
    private Set<TxnId> listedAtStart = Set.of();
    private @Nullable LogRecord due;

    public CallCheck(History history, Policy policy) {
        this.history = history;
        this.policy = policy;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Began began) {
            due = began.phase() == Phase.START || began.phase() == Phase.STEP
                    ? begin(history.run().steps().get(began.step()), began.phase())
                    : null;
        } else if (isJudgedElsewhere()) {
            return;
        } else if (event instanceof Event.Appended appended) {
            check(appended.record());
        } else if (event instanceof Event.Changed changed
                && history.step() instanceof Step.Write
                && due != null
                && policy.steals()) {
            history.depart(
                    Rules.LOG_FIRST.broken("the UPDATE is appended first", changed.page() + " was changed first"));
        } else if (event instanceof Event.Finished && due != null) {
            throw ClassicRules.EXPECTED_RECORDS.broken(history.call() + " appends " + due, "it returned without that");
        }
    }

    private boolean isJudgedElsewhere() {
        boolean logicalWork = policy.hasOperations()
                && (history.step() instanceof Step.Operate || history.step() instanceof Step.Abort);
        return logicalWork || RestartLogCheck.isRestarting(history);
    }

    /** Notes who is active, and returns the record that this call must end with. */
    private @Nullable LogRecord begin(Step step, Phase phase) {
        if (step instanceof Step.OfTxn own && phase == Phase.START) {
            active.add(own.txn());
            return new LogRecord.Start(own.txn());
        } else if (step instanceof Step.Write write) {
            Bytes before = history.actualBytes(write.page(), write.offset(), write.length());
            return policy.update(write.txn(), write.page(), write.offset(), before, write.bytes());
        } else if (step instanceof Step.Commit commit) {
            active.remove(commit.txn());
            return new Committed(commit.txn());
        } else if (step instanceof Step.Abort abort) {
            active.remove(abort.txn());
            return policy.logsAbort() ? new Aborted(abort.txn()) : null;
        } else if (step == Step.Checkpoint.BEGIN) {
            listedAtStart = new TreeSet<>(active);
            return new StartCkpt(active);
        } else if (step == Step.Checkpoint.END) {
            return policy.forces() && !Collections.disjoint(listedAtStart, active) ? null : new EndCkpt();
        }
        return step instanceof Step.WholeCheckpoint ? new Checkpoint(active) : null;
    }

    private void check(LogRecord record) {
        if (record.equals(due)) {
            due = null;
        } else if (due instanceof ClassicRecord.OfPage
                && (record instanceof ClassicRecord.OfPage || record instanceof Update)) {
            throw ClassicRules.UPDATE_RECORD.broken(due, record);
        } else if (due instanceof ActiveList && due.getClass() == record.getClass()) {
            throw ClassicRules.CHECKPOINT_LIST.broken(due, record);
        } else if (record instanceof EndCkpt
                && history.step() == Step.Checkpoint.END
                && history.appendedInCall().isEmpty()) {
            throw ClassicRules.CHECKPOINT_WAITS.broken(
                    "no END_CKPT while "
                            + listedAtStart.stream().filter(active::contains).toList() + " is active",
                    "it was appended");
        } else if (!(due instanceof Aborted && policy.repeatsHistory() && record instanceof Compensation)) {
            Object wanted = due != null ? due : history.appendedInCall().isEmpty() ? "nothing" : "nothing more";
            Violation violation = ClassicRules.EXPECTED_RECORDS.broken(
                    history.call() + " appends " + wanted, "it appended " + record);
            throw record instanceof ClassicRecord || record instanceof LogRecord.Start
                    ? violation
                    : violation.hint("That kind of record belongs to ARIES. Yours are in"
                            + " ClassicRecord, and Start is in LogRecord.");
        }
    }
}
