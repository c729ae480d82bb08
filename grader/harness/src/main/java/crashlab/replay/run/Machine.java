package crashlab.replay.run;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.db.ClassicDatabase;
import crashlab.engine.db.Database;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.TwoWayLog;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.devices.SimulatedDisk;
import crashlab.replay.sandbox.Part;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.Run;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** What one run happens on: simulated devices, the recorder and the student's classes. */
public final class Machine {
    private final Run run;
    private final Sandbox sandbox;
    private final Recorder recorder;
    private final SimulatedDisk disk;

    private Runnable beforeLogSync = () -> {};
    private int step;
    private long logBytesRead;

    Machine(Run run, Sandbox sandbox, Budget budget) {
        this.run = run;
        this.sandbox = sandbox;
        this.disk = new SimulatedDisk(run.start().disk(), new DiskObserver());
        this.recorder = new Recorder(run, sandbox.counter(), budget, disk::cutPower);
    }

    public Run run() {
        return run;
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

    /** The student's log manager, on this machine's devices. */
    public LogManager deviceLog(Part part) {
        return create(part, LogManager.class, disk.log(), disk.master());
    }

    /** The stand-in log, holding what the run starts with. */
    public LogManager memoryLog() {
        return new MemoryLog(run, recorder::add);
    }

    /** The log, with its appends and reads recorded and the background flusher behind it. */
    public RecordingLog recorded(LogManager log) {
        return new RecordingLog(log, recorder, run.setup());
    }

    /** An engine on this machine's data device, whose every move is recorded. */
    public Database database(LogManager log, Function<RecoveryContext, ForwardProcessing> forward) {
        return new Database(log, disk.data(), run.setup().poolFrames(), forward, recorder);
    }

    /** The stand-in log with a backward scan, recorded. */
    public RewindingLog twoWayLog() {
        MemoryLog records = new MemoryLog(run, recorder::add);
        return new RewindingLog(records, recorded(records));
    }

    /** An engine for a classic method on this machine's data device, whose every move is recorded. */
    public ClassicDatabase classicDatabase(TwoWayLog log, BiConsumer<PageId, Lsn> beforePageWrite) {
        return new ClassicDatabase(log, disk.data(), run.setup().poolFrames(), beforePageWrite, recorder);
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
        if (run.detailed() && logBytesRead > 0) {
            recorder.add(new Event.LogBytesRead(logBytesRead));
        }
        recorder.add(new Event.Finished());
    }

    void drive(Driver driver) {
        phase(Phase.OPEN, driver::open);
        for (; step < run.steps().size(); step++) {
            driver.perform(run.steps().get(step));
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
