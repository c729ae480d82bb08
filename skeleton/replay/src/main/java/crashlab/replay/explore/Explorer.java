package crashlab.replay.explore;

import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Finding;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Judge;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.report.FailureText;
import crashlab.replay.run.Runner;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.RecordedRun;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes scenarios through every crash that they ask for, run by run, and stops at the first broken rule. Crashes
 * that leave the same disk are recovered from once.
 */
public final class Explorer {
    /** The most runs that the scenarios of one search may ask for together. */
    public static final int MAX_RUNS = 200_000;

    private static final int BATCH = 200;
    private static final int WORK_OF_A_RUNAWAY = 2_000;

    private final RecoveryMethod method;
    private final Runner runner;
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
        return new Search(false).run(scenarios);
    }

    /** Runs a scenario with fixed crash points, recording every detail and what the student prints. */
    public Optional<Failure> replay(Scenario scenario) {
        return new Search(true).run(List.of(scenario));
    }

    /** The same, handing over each run that kept the rules. */
    public Optional<Failure> replay(Scenario scenario, Consumer<RecordedRun> soundRuns) {
        Search search = new Search(true);
        search.soundRuns = soundRuns;
        return search.run(List.of(scenario));
    }

    /** Everything that the scenario's last step, a crash, can leave. The code that runs must be correct. */
    public List<CrashState> crashStates(Scenario scenario) {
        Search search = new Search(false);
        search.run(List.of(scenario)).ifPresent(failure -> {
            throw new IllegalStateException("the reference broke a rule:\n" + FailureText.full(failure));
        });
        return search.crashStates;
    }

    /** How often the whole engine has been crashed and started again. */
    public long recoveries() {
        return recoveries;
    }

    /** A measure of the effort so far that does not depend on the clock. */
    long work() {
        return work;
    }

    private final class Search {
        private final boolean detailed;
        private final List<CrashState> crashStates = new ArrayList<>();
        private final Set<Stable> seen = new HashSet<>();
        private List<Branch> next = new ArrayList<>();
        private @Nullable Scenario seenIn;
        private @Nullable Failure failure;
        private Consumer<RecordedRun> soundRuns = recorded -> {};
        private int runsAsked;

        Search(boolean detailed) {
            this.detailed = detailed;
        }

        Optional<Failure> run(List<Scenario> scenarios) {
            scenarios.forEach(scenario -> next.add(Branch.first(scenario)));
            while (!next.isEmpty() && failure == null) {
                List<Branch> level = next;
                next = new ArrayList<>();
                seen.clear();
                for (int from = 0; from < level.size() && failure == null; from += BATCH) {
                    runBatch(level.subList(from, Math.min(level.size(), from + BATCH)));
                }
            }
            return Optional.ofNullable(failure);
        }

        private void runBatch(List<Branch> branches) {
            List<Run> batch =
                    branches.stream().map(branch -> branch.run(detailed)).toList();
            Iterator<Branch> branch = branches.iterator();
            Iterator<Run> pending = batch.iterator();
            runner.run(
                    batch.stream().map(Explorer::withoutAnswers).toList(),
                    trace -> take(branch.next(), new RecordedRun(pending.next(), trace)));
        }

        @SuppressWarnings("ReferenceEquality") // Two equal scenarios are still two tests.
        private void take(Branch branch, RecordedRun recorded) {
            boolean wholeEngine = recorded.run().setup().test().equals(Setup.CRASH_TEST);
            recoveries += branch.firstStep() > 0 && wholeEngine ? 1 : 0;
            work += recorded.trace().events().size()
                    + recorded.run().start().log().size()
                    + (recorded.trace().fault() == null ? 0 : WORK_OF_A_RUNAWAY);
            if (failure != null) {
                return;
            }
            History history = branch.history(recorded.run());
            Optional<CrashPoints> points = branch.crash().map(crash -> new CrashPoints(history, crash));
            Optional<Finding> finding = Judge.judge(
                    history,
                    method.checks(history),
                    recorded.trace(),
                    points.isPresent() ? points.get()::see : event -> {});
            if (finding.isPresent()) {
                failure = branch.failure(recorded, finding.get());
                return;
            }
            soundRuns.accept(recorded);
            if (points.isPresent()) {
                if (seenIn != branch.scenario()) {
                    seen.clear();
                    seenIn = branch.scenario();
                }
                points.get().all().stream()
                        .filter(point -> seen.add(withoutAnswers(
                                point.remains(), history.storage().onDevice())))
                        .forEach(point -> add(branch.after(recorded, point)));
            }
        }

        private void add(Branch branch) {
            if (++runsAsked > MAX_RUNS) {
                throw new InputException("the scenario asks for more than " + MAX_RUNS
                        + " runs; shorten it, or use 'crash anywhere' less often");
            }
            if (branch.isPastTheEnd()) {
                crashStates.add(new CrashState(branch.scenario().withSteps(branch.lead()), branch.start()));
            } else {
                next.add(branch);
            }
        }
    }

    private static Run withoutAnswers(Run run) {
        Setup setup = run.setup();
        Stable start = withoutAnswers(run.start(), setup.method().usesLogDevice(setup.test()));
        return new Run(setup, start, run.tables(), run.steps(), run.crashAfter(), run.detailed());
    }

    private static Stable withoutAnswers(Stable stable, boolean onDevice) {
        return onDevice ? stable.devicesOnly() : stable;
    }
}
