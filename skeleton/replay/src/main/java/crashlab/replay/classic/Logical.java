package crashlab.replay.classic;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.HistoryPass;
import crashlab.engine.classic.OperationLogging;
import crashlab.engine.classic.Rollback;
import crashlab.engine.device.PageImage;
import crashlab.engine.records.RecordFile;
import crashlab.engine.sim.DiskImage;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.FewForcesCheck;
import crashlab.replay.judge.History;
import crashlab.replay.judge.OutcomeCheck;
import crashlab.replay.judge.PinCheck;
import crashlab.replay.judge.Rule;
import crashlab.replay.run.Driver;
import crashlab.replay.run.Rig;
import crashlab.replay.scenario.Given;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import java.util.List;
import java.util.SortedMap;

/** The assignment with logical undo. Its restart has two parts, and the second also serves every abort. */
public final class Logical extends Classic {
    public static final String REDO = "redo";
    public static final String UNDO = "undo";

    private static final ClassicMethod METHOD = ClassicMethod.LOGICAL;

    public Logical() {
        super(
                METHOD,
                List.of(
                        part(METHOD, FORWARD, OperationLogging.class, ClassicContext.class, Rollback.class),
                        part(METHOD, REDO, HistoryPass.class, ClassicContext.class),
                        part(METHOD, UNDO, Rollback.class, ClassicContext.class)));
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

    /** Undo starts from the state after redo: every record is on its page. */
    @Override
    public SortedMap<PageId, PageImage> initialPages(Scenario scenario) {
        return scenario.setup().test().equals(UNDO)
                ? afterRedo(scenario)
                : scenario.given().disk();
    }

    @Override
    public Driver driver(Rig rig) {
        return new LogicalDriver(rig, partsUsedBy(rig.life().setup().test()));
    }

    @Override
    public List<Check> checks(History history) {
        LogFacts facts = new LogFacts(history.life().start().log());
        LoggedPages pages = new LoggedPages(
                history.life().start().disk(), history.life().start().log(), facts.checkpoint());
        return List.of(
                new CallCheck(history, METHOD),
                new RestartLogCheck(history, METHOD, facts),
                new OperationCheck(history, pages),
                new LogicalUndoCheck(history, facts, pages),
                new LoggedPageCheck(history, pages),
                new BufferPolicyCheck(history, METHOD),
                new DurabilityCheck(history, METHOD),
                new FewForcesCheck(history),
                new PinCheck(history),
                new OutcomeCheck(history, RecordFile::owns),
                new RecordSetCheck(history));
    }

    @Override
    public List<Rule> rules() {
        return LogicalRules.ALL;
    }

    @Override
    boolean knows(Step step) {
        return step instanceof Step.Operate || super.knows(step);
    }

    private static SortedMap<PageId, PageImage> afterRedo(Scenario scenario) {
        Given given = scenario.given();
        DiskImage disk = new DiskImage(scenario.setup().pageSize(), Bytes.EMPTY, Bytes.EMPTY, given.disk());
        return new LoggedPages(disk, given.log(), new LogFacts(given.log()).checkpoint()).all();
    }
}
