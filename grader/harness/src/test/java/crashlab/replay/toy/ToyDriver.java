package crashlab.replay.toy;

import crashlab.engine.Lsn;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogManager;
import crashlab.replay.run.Driver;
import crashlab.replay.run.Machine;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Phase;

/** Notes writes and commits in the stand-in log. It touches no page, and its restart does nothing. */
final class ToyDriver implements Driver {
    private final Machine machine;
    private final LogManager log;
    private Lsn last = Lsn.NONE;

    ToyDriver(Machine machine) {
        this.machine = machine;
        this.log = machine.recorded(machine.memoryLog());
    }

    @Override
    public void open() {}

    @Override
    public void perform(Step step) {
        machine.phase(step instanceof Step.Restart ? Phase.RESTART : Phase.STEP, () -> {
            if (step instanceof Step.Write write) {
                last = log.append(new ClassicRecord.NewValue(write.txn(), write.page(), write.offset(), write.bytes()));
            } else if (step instanceof Step.Commit commit) {
                last = log.append(new ClassicRecord.Committed(commit.txn()));
            }
            if (step instanceof Step.Commit || step instanceof Step.FlushLog) {
                log.flush(last);
            }
        });
    }
}
