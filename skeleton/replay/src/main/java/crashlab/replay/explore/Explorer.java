package crashlab.replay.explore;

import crashlab.replay.judge.Failure;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.report.FailureText;
import crashlab.replay.run.Runner;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.trace.RecordedRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Takes one submission through plans, and counts its runs. */
public final class Explorer {
    private static final int WORK_OF_A_RUNAWAY = 2_000;

    private final RecoveryMethod method;
    private final Runner runner;
    private long runs;
    private long recoveries;
    private long work;

    public Explorer(RecoveryMethod method, Runner runner) {
        this.method = method;
        this.runner = runner;
    }

    public RecoveryMethod method() {
        return method;
    }

    /** The first failure in any of the scenarios. */
    public Optional<Failure> explore(List<Scenario> scenarios) {
        return search(Plan.ofEach(scenarios));
    }

    /** The first failure in any of the plans. */
    public Optional<Failure> search(List<Plan> plans) {
        return new Search(this, false, recorded -> {}, state -> true).run(plans);
    }

    /** Runs a scenario with fixed crash points, recording every detail and what the student prints. */
    public Optional<Failure> replay(Scenario scenario) {
        return replay(scenario, recorded -> {});
    }

    /** The same, handing over each run that kept the rules. */
    public Optional<Failure> replay(Scenario scenario, Consumer<RecordedRun> soundRuns) {
        return new Search(this, true, soundRuns, state -> true).run(List.of(Plan.of(scenario)));
    }

    /** Everything that the scenario's last step, a crash, can leave. The code that runs must be correct. */
    public List<CrashState> crashStates(Scenario scenario) {
        List<CrashState> states = new ArrayList<>();
        crashStates(List.of(Plan.of(scenario)), states::add);
        return states;
    }

    /** The same for plans, one state at a time, for as long as {@code wantsMore} says so. */
    void crashStates(List<Plan> plans, Predicate<CrashState> wantsMore) {
        new Search(this, false, recorded -> {}, wantsMore).run(plans).ifPresent(failure -> {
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

    /** A measure of the effort so far that does not depend on the clock. */
    long work() {
        return work;
    }

    Runner runner() {
        return runner;
    }

    void count(RecordedRun recorded, boolean afterCrash) {
        runs++;
        recoveries += afterCrash && recorded.run().setup().test().equals(Setup.CRASH_TEST) ? 1 : 0;
        work += recorded.trace().events().size()
                + recorded.run().start().log().size()
                + (recorded.trace().fault() == null ? 0 : WORK_OF_A_RUNAWAY);
    }
}
