package crashlab.methods.physical;

import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicForward;
import crashlab.engine.classic.ClassicRestart;
import crashlab.methods.classic.BufferPolicyCheck;
import crashlab.methods.classic.CallCheck;
import crashlab.methods.classic.ClassicDriver;
import crashlab.methods.classic.ClassicMethod;
import crashlab.methods.classic.ClassicRules;
import crashlab.methods.classic.DurabilityCheck;
import crashlab.methods.classic.LogFacts;
import crashlab.methods.classic.RestartLogCheck;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.FewForcesCheck;
import crashlab.replay.judge.History;
import crashlab.replay.judge.OutcomeCheck;
import crashlab.replay.judge.PinCheck;
import crashlab.replay.judge.Rule;
import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.run.Driver;
import crashlab.replay.run.Machine;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Scenario;
import java.util.List;

/** A classic method that undoes and redoes bytes. Its policy steers the driver, the checks and the rules. */
public abstract class PhysicalMethod extends ClassicMethod {
    /** The last two parameters are the names of the students' classes. */
    protected PhysicalMethod(String name, Notation notation, Policy policy, String forward, String restart) {
        super(
                name,
                notation,
                policy,
                List.of(
                        new Part(FORWARD, forward, ClassicForward.class, List.of(ClassicContext.class)),
                        new Part(RESTART, restart, ClassicRestart.class, List.of(ClassicContext.class))));
    }

    @Override
    public void requirePossible(Scenario scenario) {
        super.requirePossible(scenario);
        new ValueValidator(scenario.initial(), policy()).requirePossible();
    }

    @Override
    public Driver driver(Machine machine) {
        return new ClassicDriver(machine, partsUsedBy(machine.run().setup().test()));
    }

    @Override
    public List<Check> checks(History history) {
        Policy policy = policy();
        LogFacts facts = new LogFacts(history.run().start().log());
        return List.of(
                new CallCheck(history, policy),
                new RestartLogCheck(history, policy, facts),
                new RollbackCheck(history, policy),
                new ValueCheck(history, policy),
                new RestartCheck(history, policy, facts),
                new BufferPolicyCheck(history, policy),
                new DurabilityCheck(history, policy),
                new FewForcesCheck(history),
                new PinCheck(history),
                new OutcomeCheck(history));
    }

    @Override
    public List<Rule> rules() {
        return ClassicRules.of(policy());
    }
}
