package crashlab.writtenlogs.classic;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.classic.ClassicForward;
import crashlab.engine.classic.OperationLogging;
import crashlab.engine.classic.Rollback;
import crashlab.engine.records.Operation;
import crashlab.methods.classic.ClassicDriver;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.run.Machine;
import crashlab.replay.sandbox.Part;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Trace;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Plays a script on the reference of a method with operations. The odd pages are counters, which transactions share and
 * change by operations. Scripts have no step for that, since the assignment's operations are on the record file.
 */
final class CounterDriver extends ClassicDriver {
    static final int PAGE_SIZE = Integer.BYTES;

    private final Machine machine;
    private final Part undo;
    private final Set<TxnId> writers = new HashSet<>();
    private int operations;

    private CounterDriver(Machine machine, List<Part> parts) {
        super(machine, parts);
        this.machine = machine;
        this.undo = parts.stream()
                .filter(part -> part.type() == Rollback.class)
                .findFirst()
                .orElseThrow();
    }

    static List<Event> events(RecoveryMethod method, Run run) {
        Sandbox reference = Sandbox.plain(CounterDriver.class.getClassLoader());
        Trace trace = new LocalRunner(machine -> new CounterDriver(machine, method.parts()), reference).run(run);
        return Reference.events(method, trace);
    }

    static Bytes bytes(int value) {
        return Bytes.of(ByteBuffer.allocate(PAGE_SIZE).putInt(value).array());
    }

    @Override
    public void perform(Step step) {
        if (step instanceof Step.Write write) {
            // The script's locks are on single bytes, so only those on the first one keep a plain item to one writer.
            if (isCounter(write.page()) || write.offset() == 0) {
                writers.add(write.txn());
                super.perform(new Step.Write(
                        write.txn(), write.page(), 0, bytes(write.bytes().get(0))));
            }
        } else if (!(step instanceof Step.OfTxn ofTxn) || writers.contains(ofTxn.txn())) {
            super.perform(step);
        }
    }

    @Override
    protected ClassicForward newForward(Part part) {
        Rollback rollback =
                txns -> machine.create(undo, Rollback.class, database()).rollBack(txns);
        return machine.create(part, OperationLogging.class, database(), rollback);
    }

    @Override
    protected void call(Step step) {
        if (step instanceof Step.Write write
                && isCounter(write.page())
                && forward() instanceof OperationLogging forward) {
            forward.perform(write.txn(), ++operations, new Operation.Add(write.page(), 0, write.bytes()));
        } else {
            super.call(step);
        }
    }

    private static boolean isCounter(PageId page) {
        return page.value() % 2 == 1;
    }
}
