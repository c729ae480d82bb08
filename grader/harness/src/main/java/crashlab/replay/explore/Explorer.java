package crashlab.replay.explore;

import crashlab.replay.judge.Check;
import crashlab.replay.judge.Failure;
import crashlab.replay.judge.History;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.report.FailureText;
import crashlab.replay.run.Runner;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.RecordedRun;
import crashlab.replay.trace.Run;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Takes one submission through plans, and counts its runs. */
public final class Explorer {
    private static final int WORK_OF_A_FAULT = 2_000;
    private static final int BYTES_FOR_ONE_UNIT_OF_WORK = 500;

    private final RecoveryMethod method;
    private final Runner runner;
    private final Set<String> waivedByCourse;
    private Set<String> waived;
    private long runs;
    private long recoveries;
    private long work;
    private long runsThatAskedForFlushedLsn;

    public Explorer(RecoveryMethod method, Runner runner) {
        this(method, runner, Set.of());
    }

    /** {@code waived} names the conventions that the course has switched off. */
    public Explorer(RecoveryMethod method, Runner runner, Set<String> waived) {
        this.waivedByCourse = waived;
        this.waived = waived;
        this.method = method;
        this.runner = runner;
    }

    public RecoveryMethod method() {
        return method;
    }

    public Set<String> waived() {
        return waived;
    }

    /** Does the work with these conventions waived too. */
    public void overlooking(Set<String> conventions, Runnable work) {
        waived = new HashSet<>(waivedByCourse);
        waived.addAll(conventions);
        try {
            work.run();
        } finally {
            waived = waivedByCourse;
        }
    }

    /** The first failure in any of the scenarios. */
    public Optional<Failure> explore(List<Scenario> scenarios) {
        return search(Plan.ofEach(scenarios));
    }

    /** The first failure in any of the plans. */
    public Optional<Failure> search(List<Plan> plans) {
        return new Search(this, method::checks, false, recorded -> {}, state -> true).run(plans);
    }

    /** Runs a scenario with fixed crash points, recording every detail and what the student prints. */
    public Optional<Failure> replay(Scenario scenario) {
        return replay(scenario, recorded -> {});
    }

    /** The same, handing over each run that kept the rules. */
    public Optional<Failure> replay(Scenario scenario, Consumer<RecordedRun> soundRuns) {
        return new Search(this, method::checks, true, soundRuns, state -> true).run(List.of(Plan.of(scenario)));
    }

    /** Everything that the scenario's last step, a crash, can leave. The code that runs must be correct. */
    public List<CrashState> crashStates(Scenario scenario) {
        List<CrashState> states = new ArrayList<>();
        crashStates(Plan.of(scenario), method::checks, states::add);
        return states;
    }

    /** The same for a plan, one state at a time, for as long as {@code wantsMore} says so. */
    void crashStates(Plan plan, Function<History, List<Check>> checks, Predicate<CrashState> wantsMore) {
        new Search(this, checks, false, recorded -> {}, wantsMore)
                .run(List.of(plan))
                .ifPresent(failure -> {
                    throw new IllegalStateException("the reference broke a rule:\n" + FailureText.full(failure));
                });
    }

    public long runs() {
        return runs;
    }

    /** How often the whole engine has been crashed and started again. */
    public long recoveries() {
        return recoveries;
    }

    public long runsThatAskedForFlushedLsn() {
        return runsThatAskedForFlushedLsn;
    }

    /** A measure of the effort so far that does not depend on the clock. */
    long work() {
        return work;
    }

    void note(History soundRun) {
        runsThatAskedForFlushedLsn += soundRun.askedForFlushedLsn() ? 1 : 0;
    }

    Runner runner() {
        return runner;
    }

    void count(RecordedRun recorded, boolean afterCrash) {
        runs++;
        recoveries += afterCrash && recorded.run().setup().test().equals(Setup.CRASH_TEST) ? 1 : 0;
        Run run = recorded.run();
        int size = run.steps().size() + run.start().log().size();
        work += recorded.trace().events().size()
                + run.start().log().size()
                + (run.start().disk().log().length() + (long) size * run.setup().pageSize())
                        / BYTES_FOR_ONE_UNIT_OF_WORK;
        Fault fault = recorded.trace().fault();
        if (fault != null) {
            // The budget that a runaway has used up grows with the square of the size.
            work += WORK_OF_A_FAULT + (fault.kind() == Fault.Kind.RUNAWAY ? (long) size * size / 2 : 0);
        }
    }
}
