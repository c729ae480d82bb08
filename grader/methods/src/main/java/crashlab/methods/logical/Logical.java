package crashlab.methods.logical;

import crashlab.engine.PageId;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.HistoryPass;
import crashlab.engine.classic.OperationLogging;
import crashlab.engine.classic.Rollback;
import crashlab.engine.device.PageImage;
import crashlab.engine.records.RecordFile;
import crashlab.methods.classic.BufferPolicyCheck;
import crashlab.methods.classic.CallCheck;
import crashlab.methods.classic.ClassicMethod;
import crashlab.methods.classic.ClassicRules;
import crashlab.methods.classic.DurabilityCheck;
import crashlab.methods.classic.LogFacts;
import crashlab.methods.classic.RestartLogCheck;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.FewForcesCheck;
import crashlab.replay.judge.Finding;
import crashlab.replay.judge.History;
import crashlab.replay.judge.OutcomeCheck;
import crashlab.replay.judge.PinCheck;
import crashlab.replay.judge.Rule;
import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.run.Driver;
import crashlab.replay.run.Machine;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.RecordedRun;
import crashlab.replay.trace.Stable;
import java.util.List;
import java.util.SortedMap;

/** The assignment with logical undo. Its restart has two parts, and the second also serves every abort. */
public final class Logical extends ClassicMethod {
    public static final String REDO = "redo";
    public static final String UNDO = "undo";

    public Logical() {
        super(
                "logical",
                Notation.CLASSIC,
                Policy.stealNoForce(Policy.RollbackStyle.LOGS_CLRS).withOperations(),
                List.of(
                        new Part(
                                FORWARD,
                                "crashlab.logical.LogicalForward",
                                OperationLogging.class,
                                List.of(ClassicContext.class, Rollback.class)),
                        new Part(
                                REDO, "crashlab.logical.LogicalRedo", HistoryPass.class, List.of(ClassicContext.class)),
                        new Part(UNDO, "crashlab.logical.LogicalUndo", Rollback.class, List.of(ClassicContext.class))));
    }

    @Override
    public String inBrief() {
        return "The restart redoes every UPDATE and CLR from the last complete checkpoint"
                + " on. Then it rolls the losers back, newest record first. A finished"
                + " operation is undone by running its undo, which logs an UPDATE and an"
                + " OPABORT; one with an OPABORT is skipped. Any other UPDATE that has no CLR"
                + " yet gets one. A loser gets its ABORT when its START is reached.";
    }

    @Override
    public void requireFits(String test, Step step) {
        super.requireFits(test, step);
        if (step instanceof Step.Abort && test.equals(FORWARD)) {
            throw new InputException("an abort needs your undo, so it has no place in 'test forward'");
        } else if (step instanceof Step.Write write && RecordFile.owns(write.page())) {
            throw new InputException(
                    "the pages from " + RecordFile.HEADER + " on are the record file's; use insert and delete");
        }
    }

    @Override
    public void validate(Scenario scenario) {
        super.validate(scenario);
        afterRedo(scenario);
    }

    @Override
    public void requirePossible(Scenario scenario) {
        super.requirePossible(scenario);
        new OperationValidator(scenario, policy()).requirePossible();
    }

    /** Undo starts from the state after redo: every record is on its page. */
    @Override
    public SortedMap<PageId, PageImage> initialPages(Scenario scenario) {
        return scenario.setup().test().equals(UNDO)
                ? afterRedo(scenario)
                : scenario.initial().disk();
    }

    @Override
    public Driver driver(Machine machine) {
        return new LogicalDriver(machine, partsUsedBy(machine.run().setup().test()));
    }

    @Override
    public List<Check> checks(History history) {
        Stable start = history.run().start();
        LogFacts facts = new LogFacts(start.log());
        LoggedPages pages = new LoggedPages(start.disk(), start.log(), facts.checkpoint());
        // Undo alone is never crashed, and every other test starts from the given disk.
        if (!history.run().setup().test().equals(UNDO)
                && !start.disk().pages().equals(history.scenario().initial().disk())) {
            pages.distrustPageLsns(start.log());
        }
        return List.of(
                new CallCheck(history, policy()),
                new RestartLogCheck(history, policy(), facts),
                new OperationCheck(history, pages),
                new LogicalUndoCheck(history, facts, pages),
                new LoggedPageCheck(history, facts, pages),
                new BufferPolicyCheck(history, policy()),
                new DurabilityCheck(history, policy()),
                new FewForcesCheck(history),
                new PinCheck(history),
                new OutcomeCheck(history, RecordFile::owns),
                new RecordSetCheck(history));
    }

    /** An abort hands its work to undo, which has it from its first record on. */
    @Override
    public String partAtFault(Finding finding, RecordedRun recorded) {
        boolean inAbort =
                finding.phase() == Phase.STEP && recorded.run().steps().get(finding.step()) instanceof Step.Abort;
        boolean neverHandedOver = finding.rule().name().equals(ClassicRules.LOSERS_CLOSED.name())
                && recorded.trace().events().get(finding.event() - 1) instanceof Event.Began;
        boolean ofPageWrite = finding.rule().name().equals(ClassicRules.WRITE_AHEAD.name());
        return inAbort && !neverHandedOver && !ofPageWrite ? UNDO : finding.part();
    }

    @Override
    public List<Rule> rules() {
        return LogicalRules.ALL;
    }

    @Override
    protected boolean knows(Step step) {
        return step instanceof Step.Operate || super.knows(step);
    }

    private static SortedMap<PageId, PageImage> afterRedo(Scenario scenario) {
        InitialState initial = scenario.initial();
        DiskImage disk = DiskImage.ofPages(scenario.setup().pageSize(), initial.disk());
        return new LoggedPages(disk, initial.log(), new LogFacts(initial.log()).checkpoint()).all();
    }
}
