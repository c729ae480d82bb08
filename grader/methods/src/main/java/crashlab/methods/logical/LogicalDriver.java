package crashlab.methods.logical;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.classic.ClassicForward;
import crashlab.engine.classic.HistoryPass;
import crashlab.engine.classic.OperationLogging;
import crashlab.engine.classic.Rollback;
import crashlab.engine.records.RecordFile;
import crashlab.methods.classic.ClassicDriver;
import crashlab.methods.classic.LogFacts;
import crashlab.replay.run.Machine;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Adds the record file's steps, and a restart in two passes. */
final class LogicalDriver extends ClassicDriver {
    private final Machine machine;
    private final Map<TxnId, Integer> operations = new HashMap<>();

    LogicalDriver(Machine machine, List<Part> parts) {
        super(machine, parts);
        this.machine = machine;
    }

    @Override
    public void perform(Step step) {
        // After 'crash anywhere' a script cannot know which records exist, so such a step is no error.
        if (!(step instanceof Step.Operate operate)
                || new RecordFile(this::peek).records().contains(operate.record()) != operate.inserts()) {
            super.perform(step);
        }
    }

    @Override
    protected ClassicForward newForward(Part part) {
        return machine.create(part, OperationLogging.class, database(), (Rollback) this::rollBack);
    }

    @Override
    protected void restart() {
        Set<TxnId> losers = new TreeSet<>();
        part(Logical.REDO)
                .ifPresentOrElse(
                        redo -> machine.phase(
                                Phase.REDO,
                                () -> losers.addAll(nameLosers(machine.create(redo, HistoryPass.class, database())
                                        .redo()))),
                        () -> losers.addAll(new LogFacts(machine.run().start().log()).losers()));
        if (part(Logical.UNDO).isPresent()) {
            machine.phase(Phase.UNDO, () -> rollBack(losers));
            machine.recorder().add(new Event.Recovered(database().residentPages()));
        }
    }

    @Override
    protected void call(Step step) {
        if (step instanceof Step.Operate operate) {
            ((OperationLogging) forward())
                    .perform(operate.txn(), operations.merge(operate.txn(), 1, Integer::sum), operate.operation());
        } else {
            super.call(step);
        }
    }

    // A new object and a set of its own each time, so that an abort and a restart look alike to the student's code.
    private void rollBack(Set<TxnId> txns) {
        Part undo = part(Logical.UNDO).orElseThrow(() -> new IllegalStateException("only an abort may roll back"));
        machine.create(undo, Rollback.class, database()).rollBack(new TreeSet<>(txns));
    }

    /** Reads without a trace in the pool or on the devices. */
    private Bytes peek(PageId page, int offset, int length) {
        return database()
                .residentPages()
                .getOrDefault(page, machine.disk().state().page(page))
                .data()
                .slice(offset, length);
    }
}
