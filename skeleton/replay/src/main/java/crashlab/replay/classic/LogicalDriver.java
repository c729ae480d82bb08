package crashlab.replay.classic;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.classic.ClassicForward;
import crashlab.engine.classic.HistoryPass;
import crashlab.engine.classic.OperationLogging;
import crashlab.engine.classic.Rollback;
import crashlab.engine.records.RecordFile;
import crashlab.replay.algorithm.Part;
import crashlab.replay.run.Rig;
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
    private final Rig rig;
    private final Map<TxnId, Integer> operations = new HashMap<>();

    LogicalDriver(Rig rig, List<Part> parts) {
        super(rig, parts);
        this.rig = rig;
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
    ClassicForward newForward(Part part) {
        return rig.create(part, OperationLogging.class, database(), (Rollback) this::rollBack);
    }

    @Override
    void restart() {
        Set<TxnId> losers = new TreeSet<>();
        part(Logical.REDO)
                .ifPresentOrElse(
                        redo -> rig.phase(
                                Phase.REDO,
                                () -> losers.addAll(nameLosers(rig.create(redo, HistoryPass.class, database())
                                        .redo()))),
                        () -> losers.addAll(new LogFacts(rig.life().start().log()).losers()));
        if (part(Logical.UNDO).isPresent()) {
            rig.phase(Phase.UNDO, () -> rollBack(losers));
            rig.recorder().add(new Event.Recovered(database().residentPages()));
        }
    }

    @Override
    void call(Step step) {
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
        rig.create(undo, Rollback.class, database()).rollBack(new TreeSet<>(txns));
    }

    /** Reads without a trace in the pool or on the devices. */
    private Bytes peek(PageId page, int offset, int length) {
        return database()
                .residentPages()
                .getOrDefault(page, rig.disk().state().page(page))
                .data()
                .slice(offset, length);
    }
}
