package crashlab.replay.run;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.db.ClassicDatabase;
import crashlab.engine.db.Database;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.TwoWayLog;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.sim.DeviceOp;
import crashlab.engine.sim.SimulatedDisk;
import crashlab.replay.algorithm.Part;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Life;
import crashlab.replay.trace.Phase;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The test bench of one life: devices, recorder and the student's classes. */
public final class Rig {
    private final Life life;
    private final Sandbox sandbox;
    private final Recorder recorder;
    private final SimulatedDisk disk;
    private Supplier<List<TxnId>> lockHolders = List::of;
    private Runnable beforeLogSync = () -> {};
    private int step;
    private long logBytesRead;

    Rig(Life life, Sandbox sandbox, Budget budget) {
        this.life = life;
        this.sandbox = sandbox;
        this.disk = new SimulatedDisk(life.start().disk(), new DiskObserver());
        this.recorder = new Recorder(life, sandbox.gauge(), budget, disk::cutPower);
    }

    public Life life() {
        return life;
    }

    public Recorder recorder() {
        return recorder;
    }

    public SimulatedDisk disk() {
        return disk;
    }

    /** A new instance of one of the student's classes. */
    public <T> T create(Part part, Class<T> type, Object... arguments) {
        return type.cast(sandbox.create(part, arguments));
    }

    /** The stand-in log, holding what the life starts with. */
    public LogManager memoryLog() {
        return new MemoryLog(life.start().log(), life.start().master(), recorder::add);
    }

    /** The log, with its appends and reads recorded and the background flusher behind it. */
    public RecordingLog recorded(LogManager log) {
        return new RecordingLog(log, recorder, life.setup().eagerFlusher());
    }

    /** An engine on this rig's data device, whose every move is recorded. */
    public Database database(LogManager log, Function<RecoveryContext, ForwardProcessing> forward) {
        Database database = new Database(log, disk.data(), life.setup().poolFrames(), forward, recorder);
        lockHolders = () -> List.copyOf(database.locks().holders());
        return database;
    }

    /** The stand-in log with a backward scan, recorded. */
    public RewindingLog twoWayLog() {
        MemoryLog records = new MemoryLog(life.start().log(), life.start().master(), recorder::add);
        return new RewindingLog(records, recorded(records));
    }

    /** An engine for a classic method on this rig's data device, whose every move is recorded. */
    public ClassicDatabase classicDatabase(TwoWayLog log, BiConsumer<PageId, Lsn> beforePageWrite) {
        ClassicDatabase database =
                new ClassicDatabase(log, disk.data(), life.setup().poolFrames(), beforePageWrite, recorder);
        lockHolders = () -> List.copyOf(database.locks().holders());
        return database;
    }

    /** Runs just before each sync of the log device takes effect, as another thread could. */
    public void beforeLogSync(Runnable action) {
        beforeLogSync = action;
    }

    /** Makes one call into student code, marking its start and end in the trace. */
    public void phase(Phase phase, Runnable call) {
        recorder.add(new Event.Began(step, phase));
        logBytesRead = 0;
        call.run();
        if (life.detailed() && logBytesRead > 0) {
            recorder.add(new Event.LogBytesRead(logBytesRead));
        }
        recorder.add(new Event.Finished(lockHolders.get()));
    }

    void drive(Driver driver) {
        phase(Phase.OPEN, driver::open);
        for (; step < life.steps().size(); step++) {
            driver.perform(life.steps().get(step));
        }
    }

    private final class DiskObserver implements SimulatedDisk.Observer {
        @Override
        public void before(DeviceOp op) {
            if (op instanceof DeviceOp.LogSync) {
                beforeLogSync.run();
            }
        }

        @Override
        public void after(DeviceOp op) {
            if (op.changesDisk() || op instanceof DeviceOp.PageRead) {
                recorder.add(new Event.Device(op));
            } else if (op instanceof DeviceOp.LogRead read) {
                logBytesRead += read.length();
            }
        }
    }
}
