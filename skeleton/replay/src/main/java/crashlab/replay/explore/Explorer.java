package crashlab.replay.explore;

import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.judge.Finding;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Judge;
import crashlab.replay.report.FailureText;
import crashlab.replay.run.Runner;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Life;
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
 * Runs scenarios through every crash that they ask for, life by life, and stops at the first broken rule. Crashes
 * that leave the same disk are recovered from once.
 */
public final class Explorer {
    /** The most lives that one scenario may ask for. */
    public static final int MAX_LIVES = 200_000;

    private static final int BATCH = 200;
    private static final int WORK_OF_A_RUNAWAY = 2_000;

    private final Runner runner;
    private long recoveries;
    private long work;

    public Explorer(Runner runner) {
        this.runner = runner;
    }

    /** The first failure in any of the scenarios. */
    public Optional<Failure> explore(List<Scenario> scenarios) {
        return new Search(false).run(scenarios);
    }

    /** Runs a scenario with fixed crash points, recording every detail and what the student prints. */
    public Optional<Failure> replay(Scenario scenario) {
        return new Search(true).run(List.of(scenario));
    }

    /** The same, handing over each life that kept the rules. */
    public Optional<Failure> replay(Scenario scenario, Consumer<Run> soundRuns) {
        Search search = new Search(true);
        search.soundRuns = soundRuns;
        return search.run(List.of(scenario));
    }

    /** Everything that the scenario's last step, a crash, can leave. The code that runs must be correct. */
    public List<Wreck> wrecks(Scenario scenario) {
        Search search = new Search(false);
        search.run(List.of(scenario)).ifPresent(failure -> {
            throw new IllegalStateException("the reference broke a rule:\n" + FailureText.full(failure));
        });
        return search.wrecks;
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
        private final List<Wreck> wrecks = new ArrayList<>();
        private final Set<Stable> seen = new HashSet<>();
        private List<Branch> next = new ArrayList<>();
        private @Nullable Scenario seenIn;
        private @Nullable Failure failure;
        private Consumer<Run> soundRuns = run -> {};
        private int lives;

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
            List<Life> batch =
                    branches.stream().map(branch -> branch.life(detailed)).toList();
            Iterator<Branch> branch = branches.iterator();
            Iterator<Life> life = batch.iterator();
            runner.run(
                    batch.stream().map(Explorer::withoutAnswers).toList(),
                    trace -> take(branch.next(), new Run(life.next(), trace)));
        }

        @SuppressWarnings("ReferenceEquality") // Two equal scenarios are still two tests.
        private void take(Branch branch, Run run) {
            boolean wholeEngine = run.life().setup().test().equals(Setup.CRASH_TEST);
            recoveries += branch.firstStep() > 0 && wholeEngine ? 1 : 0;
            work += run.trace().events().size()
                    + run.life().start().log().size()
                    + (run.trace().fault() == null ? 0 : WORK_OF_A_RUNAWAY);
            if (failure != null) {
                return;
            }
            History history = branch.history(run.life());
            Optional<CrashPoints> points = branch.crash().map(crash -> new CrashPoints(history, crash));
            Optional<Finding> finding =
                    Judge.judge(history, run.trace(), points.isPresent() ? points.get()::see : event -> {});
            if (finding.isPresent()) {
                failure = branch.failure(run, finding.get());
                return;
            }
            soundRuns.accept(run);
            if (points.isPresent()) {
                if (seenIn != branch.scenario()) {
                    seen.clear();
                    seenIn = branch.scenario();
                }
                points.get().all().stream()
                        .filter(point -> seen.add(withoutAnswers(
                                point.remains(), history.storage().onDevice())))
                        .forEach(point -> add(branch.after(run, point)));
            }
        }

        private void add(Branch branch) {
            if (++lives > MAX_LIVES) {
                throw new InputException("the scenario asks for more than " + MAX_LIVES
                        + " runs; shorten it, or use 'crash anywhere' less often");
            }
            if (branch.isPastTheEnd()) {
                wrecks.add(new Wreck(branch.scenario().withSteps(branch.lead()), branch.start()));
            } else {
                next.add(branch);
            }
        }
    }

    private static Life withoutAnswers(Life life) {
        Setup setup = life.setup();
        Stable start =
                withoutAnswers(life.start(), Algorithms.named(setup.algorithm()).usesLogDevice(setup.test()));
        return new Life(setup, start, life.tables(), life.steps(), life.crashAfter(), life.detailed());
    }

    private static Stable withoutAnswers(Stable stable, boolean onDevice) {
        return onDevice ? stable.devicesOnly() : stable;
    }
}
