package crashlab.methods.classic;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.method.LogFault;
import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Impossibility;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** A method from before ARIES. It runs on a given log; its first part is forward processing, and the rest restart. */
public abstract class ClassicMethod extends RecoveryMethod {
    public static final String FORWARD = "forward";
    public static final String RESTART = "restart";

    protected ClassicMethod(String name, Notation notation, Policy policy, List<Part> parts) {
        super(
                name,
                notation,
                policy,
                parts,
                new TestKind(RESTART, parts.subList(1, parts.size())),
                new TestKind(Setup.CRASH_TEST, parts));
    }

    /** How it recovers, in the few sentences that head a worked answer or a question sheet. */
    public abstract String inBrief();

    @Override
    public List<String> specificEngineFiles() {
        return policy().hasOperations()
                ? List.of("/classic/", "/Classic", "/records/")
                : List.of("/classic/", "/Classic");
    }

    @Override
    public String recoveryTest() {
        return Setup.CRASH_TEST;
    }

    @Override
    public boolean usesLogDevice(String test) {
        return false;
    }

    @Override
    public void requireFits(String test, Step step) {
        partsUsedBy(test);
        String quoted = "'" + Excerpt.of(step.toString(), 40) + "' has no place in ";
        if (!knows(step)) {
            throw new InputException(quoted + name());
        } else if (!test.equals(Setup.CRASH_TEST) && (!test.equals(FORWARD) || step instanceof Step.Crash)) {
            throw new InputException(quoted + "'test " + test + "'");
        }
    }

    @Override
    public void validate(Scenario scenario) {
        String test = scenario.setup().test();
        partsUsedBy(test);
        InitialState initial = scenario.initial();
        if (test.equals(FORWARD) && scenario.steps().contains(new Step.Restart())) {
            throw new InputException(
                    "'test forward' starts on a new database; a given log or 'restart' has no place in it");
        } else if (!initial.master().isNone()
                || !initial.tables().equals(Tables.EMPTY)
                || !scenario.expected().equals(Expected.NOTHING)) {
            throw new InputException(name() + " has no 'master', 'given' or 'expect' lines");
        }
        for (LogEntry entry : initial.log()) {
            if (!policy().writes(entry.record())) {
                OfPage example = policy().update(new TxnId(1), new PageId(1), 0, Bytes.zeros(1), Bytes.of((byte) 5));
                throw new InputException(name() + " writes no record like '" + Excerpt.of(entry.toString(), 60)
                        + (entry.record() instanceof OfPage ? "'; an UPDATE is written as '" + example + "'" : "'"));
            }
        }
    }

    @Override
    public void requirePossible(Scenario scenario) {
        ClassicLogOrder log = new ClassicLogOrder(policy(), LogFault.OF_SCENARIOS);
        Lsn last = Lsn.NONE;
        for (LogEntry entry : scenario.initial().log()) {
            last = entry.lsn();
            if (entry.record() instanceof TxnRecord record) {
                log.add(last, RecordType.of(record), record.txn().toString());
            } else if (entry.record() instanceof ActiveList list) {
                log.addList(
                        last,
                        RecordType.of(list),
                        list.active().stream().map(TxnId::toString).toList());
            } else {
                log.addEndCkpt(last);
            }
        }
        for (Map.Entry<PageId, PageImage> page : scenario.initial().disk().entrySet()) {
            if (page.getValue().pageLsn().isAfter(last)) {
                throw Impossibility.ofDisk(
                        scenario.initial(), page.getKey(), last, "its pageLSN is past the end of the log");
            }
        }
    }

    @Override
    public SortedMap<PageId, PageImage> initialPages(Scenario scenario) {
        return scenario.initial().disk();
    }

    /** Whether the step has a meaning for this method in some kind of test. */
    protected boolean knows(Step step) {
        return step instanceof Step.Begin
                || step instanceof Step.Write
                || step instanceof Step.Commit
                || step instanceof Step.Abort
                || step instanceof Step.End
                || step instanceof Step.FlushPage
                || step instanceof Step.FlushLog
                || step instanceof Step.Checkpoint
                || step instanceof Step.WholeCheckpoint
                || step instanceof Step.Crash;
    }
}
