package crashlab.replay.toy;

import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.LogChecks;
import crashlab.replay.judge.Rule;
import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.Driver;
import crashlab.replay.run.Machine;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import java.util.List;
import java.util.SortedMap;

/**
 * A method for testing the harness. It recovers nothing, and its rules are about the script, so a test can tell from
 * a scenario's text where it fails.
 */
public class ToyMethod extends RecoveryMethod {
    /** The kind of test that is said to use the log device. Tests of it bring their own events. */
    public static final String ON_DEVICE = "device";

    public ToyMethod() {
        this("toy");
    }

    public ToyMethod(String name) {
        super(
                name,
                Notation.CLASSIC,
                Policy.noStealNoForce(Policy.RollbackStyle.LOGS_ABORT),
                List.of(part("forward"), part("restart")),
                new TestKind(Setup.CRASH_TEST, List.of(part("forward"), part("restart"))));
    }

    private static Part part(String name) {
        return new Part(name, "toy.Unwritten", Runnable.class, List.of());
    }

    @Override
    public boolean isDefault() {
        return name().equals("toy");
    }

    @Override
    public String recoveryTest() {
        return Setup.CRASH_TEST;
    }

    @Override
    public List<Check> checks(History history) {
        return List.of(new ToyCheck(history));
    }

    @Override
    public List<Rule> rules() {
        return List.of(ToyCheck.ONE_WRITE, ToyCheck.SOME_WRITE, ToyCheck.NO_LOSER);
    }

    @Override
    public Driver driver(Machine machine) {
        return new ToyDriver(machine);
    }

    @Override
    public boolean usesLogDevice(String test) {
        return test.equals(ON_DEVICE) || test.equals(LogChecks.TEST);
    }

    @Override
    public void requireFits(String test, Step step) {
        if (step instanceof Step.WholeCheckpoint) {
            throw new InputException(name() + " takes no checkpoints");
        }
    }

    @Override
    public void validate(Scenario scenario) {
        if (!scenario.initial().master().isNone()) {
            throw new InputException(name() + " has no master record");
        }
    }

    @Override
    public SortedMap<PageId, PageImage> initialPages(Scenario scenario) {
        return scenario.initial().disk();
    }
}
