package crashlab.replay.classic;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicForward;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Part;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.FewForcesCheck;
import crashlab.replay.judge.History;
import crashlab.replay.judge.OutcomeCheck;
import crashlab.replay.judge.PinCheck;
import crashlab.replay.judge.Rule;
import crashlab.replay.run.Driver;
import crashlab.replay.run.Rig;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Given;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/** An assignment with two parts, forward processing and the restart. Each has a kind of test in which it runs alone. */
public class Classic implements Algorithm {
    public static final String FORWARD = "forward";
    public static final String RESTART = "restart";

    private final ClassicMethod method;
    private final List<Part> parts;

    public Classic(ClassicMethod method) {
        this(
                method,
                List.of(
                        part(method, FORWARD, ClassicForward.class, ClassicContext.class),
                        part(method, RESTART, ClassicRestart.class, ClassicContext.class)));
    }

    Classic(ClassicMethod method, List<Part> parts) {
        this.method = method;
        this.parts = parts;
    }

    public ClassicMethod method() {
        return method;
    }

    @Override
    public String name() {
        return method.assignment();
    }

    @Override
    public boolean isClassic() {
        return true;
    }

    @Override
    public List<Part> parts() {
        return parts;
    }

    @Override
    public List<Part> partsUsedBy(String test) {
        if (test.equals(Setup.CRASH_TEST)) {
            return parts;
        }
        // A restart is every part but the first.
        List<Part> used = test.equals(RESTART)
                ? parts.subList(1, parts.size())
                : parts.stream().filter(part -> part.name().equals(test)).toList();
        if (used.isEmpty()) {
            throw new InputException("'test " + Excerpt.of(test, 40) + "' is not known; choose from: "
                    + Stream.concat(parts.stream().map(Part::name), Stream.of(RESTART, Setup.CRASH_TEST))
                            .distinct()
                            .collect(joining(", ")));
        }
        return used;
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
        Given given = scenario.given();
        if (test.equals(FORWARD) && scenario.steps().contains(new Step.Restart())) {
            throw new InputException(
                    "'test forward' starts on a new database; a given log or 'restart' has no place in it");
        } else if (!given.master().isNone()
                || !given.tables().equals(Tables.EMPTY)
                || !scenario.expected().equals(Expected.NOTHING)) {
            throw new InputException(name() + " has no 'master', 'given' or 'expect' lines");
        }
        for (LogEntry entry : given.log()) {
            if (!method.writes(entry.record())) {
                throw new InputException(name() + " writes no record like '" + Excerpt.of(entry.toString(), 60)
                        + "'; an UPDATE is written as '"
                        + method.update(new TxnId(1), new PageId(1), 0, Bytes.zeros(1), Bytes.of((byte) 5)) + "'");
            }
        }
    }

    @Override
    public SortedMap<PageId, PageImage> initialPages(Scenario scenario) {
        return scenario.given().disk();
    }

    @Override
    public Driver driver(Rig rig) {
        return new ClassicDriver(rig, partsUsedBy(rig.life().setup().test()));
    }

    @Override
    public List<Check> checks(History history) {
        LogFacts facts = new LogFacts(history.life().start().log());
        return List.of(
                new CallCheck(history, method),
                new RestartLogCheck(history, method, facts),
                new RollbackCheck(history, method),
                new ValueCheck(history, method),
                new RestartCheck(history, method, facts),
                new BufferPolicyCheck(history, method),
                new DurabilityCheck(history, method),
                new FewForcesCheck(history),
                new PinCheck(history),
                new OutcomeCheck(history));
    }

    @Override
    public List<Rule> rules() {
        return ClassicRules.of(method);
    }

    /** Whether the step has a meaning for this method in some kind of test. */
    boolean knows(Step step) {
        return step instanceof Step.Write
                || step instanceof Step.Commit
                || step instanceof Step.Abort
                || step instanceof Step.End
                || step instanceof Step.FlushPage
                || step instanceof Step.FlushLog
                || step instanceof Step.Checkpoint
                || step instanceof Step.WholeCheckpoint
                || step instanceof Step.Crash;
    }

    static Part part(ClassicMethod method, String name, Class<?> type, Class<?>... constructorParameters) {
        String simpleName = method.classPrefix() + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        return new Part(name, method.packageName() + "." + simpleName, type, List.of(constructorParameters));
    }
}
