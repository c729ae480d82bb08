package crashlab.methods.aries;

import crashlab.engine.db.AriesRestart;
import crashlab.engine.db.Database;
import crashlab.engine.recovery.AnalysisPass;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RedoPass;
import crashlab.engine.recovery.UndoPass;
import crashlab.replay.run.Driver;
import crashlab.replay.run.Machine;
import crashlab.replay.run.RecordingLog;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds an engine from the parts under test and stand-ins for the rest, and plays steps on it. */
final class AriesDriver implements Driver {
    private final Machine machine;
    private final List<Part> parts;
    private @Nullable Database database;
    private @Nullable WorkloadDriver workload;
    private @Nullable EarlyOpener early;

    AriesDriver(Machine machine, List<Part> parts) {
        this.machine = machine;
        this.parts = parts;
    }

    @Override
    public void open() {
        RecordingLog log =
                machine.recorded(parts.contains(Aries.LOG) ? machine.deviceLog(Aries.LOG) : machine.memoryLog());
        Database opened = machine.database(
                log,
                context -> parts.contains(Aries.FORWARD)
                        ? machine.create(Aries.FORWARD, ForwardProcessing.class, context)
                        : new WriteAheadOnly(log));
        Tables initial = machine.run().tables();
        initial.transactions().forEach((txn, row) -> opened.transactions().put(txn, row.status(), row.lastLsn()));
        initial.dirtyPages().forEach(opened.dirtyPages()::put);
        database = opened;
        workload = new WorkloadDriver(opened, log);
    }

    @Override
    public void perform(Step step) {
        if (step instanceof Step.Restart || step == Step.Early.RESTART) {
            restart(Objects.requireNonNull(database), step == Step.Early.RESTART);
        } else if (step instanceof Step.Early) {
            Objects.requireNonNull(early).undo(step == Step.Early.UNDO_REST);
        } else {
            machine.phase(Phase.STEP, () -> Objects.requireNonNull(workload).perform(step));
        }
    }

    private void restart(Database opened, boolean openEarly) {
        AriesRestart restart = new AriesRestart(
                opened,
                context -> machine.create(Aries.ANALYSIS, AnalysisPass.class, context),
                context -> machine.create(Aries.REDO, RedoPass.class, context),
                context -> machine.create(Aries.UNDO, UndoPass.class, context));
        if (parts.contains(Aries.ANALYSIS)) {
            machine.phase(Phase.ANALYSIS, () -> restart.run(AriesRestart.Stage.ANALYSIS));
            machine.phase(Phase.CLOSING_PASS, () -> restart.run(AriesRestart.Stage.CLOSING_PASS));
        }
        if (parts.contains(Aries.REDO)) {
            machine.phase(Phase.REDO, () -> restart.run(AriesRestart.Stage.REDO));
        }
        if (openEarly) {
            EarlyOpener opener = new EarlyOpener(machine, opened);
            early = opener;
            machine.phase(Phase.RELOCK, () -> {
                restart.dropIdleRows();
                opener.relock();
            });
        } else if (parts.contains(Aries.UNDO)) {
            machine.phase(Phase.UNDO, () -> restart.run(AriesRestart.Stage.UNDO));
            machine.recorder().add(new Event.Recovered(opened.residentPages()));
        }
    }
}
