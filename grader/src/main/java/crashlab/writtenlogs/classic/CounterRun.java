package crashlab.writtenlogs.classic;

import crashlab.engine.Bytes;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.db.ClassicDatabase;
import crashlab.engine.db.EngineObserver;
import crashlab.engine.records.Operation;
import crashlab.logical.LogicalForward;
import crashlab.logical.LogicalUndo;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.devices.SimulatedDisk;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Runs a script on the logical reference, with counters. The odd pages are counters, which transactions share and
 * change by operations. Scripts have no step for that, since the assignment's operations are on the record file.
 */
final class CounterRun {
    static final int PAGE_SIZE = Integer.BYTES;

    private final List<Event> events = new ArrayList<>();
    private final Set<TxnId> started = new HashSet<>();
    private final ClassicDatabase database;
    private final LogicalForward forward;
    private int operations;

    private CounterRun(DiskImage start, int frames) {
        SimulatedDisk disk = new SimulatedDisk(start, op -> events.add(new Event.Device(op)));
        ListLog log = new ListLog(events::add);
        // Every record is durable at once, so a page write has nothing to wait for.
        ClassicDatabase engine = new ClassicDatabase(log, disk.data(), frames, (page, lsn) -> {}, EngineObserver.NONE);
        database = engine;
        forward = new LogicalForward(engine, txns -> new LogicalUndo(engine).rollBack(txns));
    }

    static List<Event> events(DiskImage start, int frames, List<Step> steps) {
        CounterRun run = new CounterRun(start, frames);
        steps.forEach(run::perform);
        return run.events;
    }

    static Bytes cell(int value) {
        return Bytes.of(ByteBuffer.allocate(PAGE_SIZE).putInt(value).array());
    }

    private void perform(Step step) {
        if (step instanceof Step.Write write) {
            write(write);
        } else if (step instanceof Step.Commit commit && started.contains(commit.txn())) {
            forward.commit(commit.txn());
        } else if (step instanceof Step.Abort abort && started.contains(abort.txn())) {
            forward.abort(abort.txn());
        } else if (step instanceof Step.FlushPage flush) {
            database.pool().flush(flush.page());
        } else if (step instanceof Step.WholeCheckpoint) {
            forward.checkpoint();
        } else if (step == Step.Checkpoint.BEGIN) {
            forward.beginCheckpoint();
        } else if (step == Step.Checkpoint.END) {
            forward.endCheckpoint();
        }
    }

    private void write(Step.Write write) {
        boolean counter = write.page().value() % 2 == 1;
        // The script's locks are on single bytes, so only those on the first one keep a plain item to one writer.
        if (!counter && write.offset() > 0) {
            return;
        }
        if (started.add(write.txn())) {
            forward.start(write.txn());
        }
        Bytes value = cell(write.bytes().get(0));
        if (counter) {
            forward.perform(write.txn(), ++operations, new Operation.Add(write.page(), 0, value));
        } else {
            try (Page page = database.pool().pin(write.page())) {
                forward.update(write.txn(), page, 0, value);
            }
        }
    }
}
