package crashlab.replay.aries;

import crashlab.engine.db.AriesRestart;
import crashlab.engine.db.Database;
import crashlab.engine.log.LogManager;
import crashlab.engine.recovery.AnalysisPass;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RedoPass;
import crashlab.engine.recovery.UndoPass;
import crashlab.replay.algorithm.Part;
import crashlab.replay.run.Driver;
import crashlab.replay.run.RecordingLog;
import crashlab.replay.run.Rig;
import crashlab.replay.run.WorkloadDriver;
import crashlab.replay.run.WriteAheadOnly;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds an engine from the parts under test and stand-ins for the rest, and plays steps on it. */
final class AriesDriver implements Driver {
    private final Rig rig;
    private final List<Part> parts;
    private @Nullable Database database;
    private @Nullable WorkloadDriver workload;
    private @Nullable EarlyOpener early;

    AriesDriver(Rig rig, List<Part> parts) {
        this.rig = rig;
        this.parts = parts;
    }

    @Override
    public void open() {
        RecordingLog log = rig.recorded(
                parts.contains(Aries.LOG)
                        ? rig.create(
                                Aries.LOG,
                                LogManager.class,
                                rig.disk().log(),
                                rig.disk().master())
                        : rig.memoryLog());
        Database opened = rig.database(
                log,
                context -> parts.contains(Aries.FORWARD)
                        ? rig.create(Aries.FORWARD, ForwardProcessing.class, context)
                        : new WriteAheadOnly(log));
        rig.life()
                .tables()
                .transactions()
                .forEach((txn, row) -> opened.transactions().put(txn, row.status(), row.lastLsn()));
        rig.life().tables().dirtyPages().forEach(opened.dirtyPages()::put);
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
            rig.phase(Phase.STEP, () -> Objects.requireNonNull(workload).perform(step));
        }
    }

    private void restart(Database opened, boolean openEarly) {
        AriesRestart restart = new AriesRestart(
                opened,
                context -> rig.create(Aries.ANALYSIS, AnalysisPass.class, context),
                context -> rig.create(Aries.REDO, RedoPass.class, context),
                context -> rig.create(Aries.UNDO, UndoPass.class, context));
        if (parts.contains(Aries.ANALYSIS)) {
            rig.phase(Phase.ANALYSIS, () -> restart.run(AriesRestart.Stage.ANALYSIS));
            rig.phase(Phase.CLOSING_PASS, () -> restart.run(AriesRestart.Stage.CLOSING_PASS));
        }
        if (parts.contains(Aries.REDO)) {
            rig.phase(Phase.REDO, () -> restart.run(AriesRestart.Stage.REDO));
        }
        if (openEarly) {
            EarlyOpener opener = new EarlyOpener(rig, opened);
            early = opener;
            rig.phase(Phase.RELOCK, () -> {
                restart.dropCleanPages();
                opener.relock();
            });
        } else if (parts.contains(Aries.UNDO)) {
            rig.phase(Phase.UNDO, () -> restart.run(AriesRestart.Stage.UNDO));
            rig.recorder().add(new Event.Recovered(opened.residentPages()));
        }
    }
}
