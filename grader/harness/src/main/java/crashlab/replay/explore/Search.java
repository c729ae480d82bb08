package crashlab.replay.explore;

import crashlab.replay.judge.Check;
import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Finding;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Judge;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.RecordedRun;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes plans through every crash that they ask for, run by run, and stops at the first broken rule. Crashes that leave
 * the same disk are recovered from once. A departure that the runs carried on past is the result only if nothing else
 * went wrong.
 */
final class Search {
    private static final int MAX_RUNS_OF_A_SCENARIO = 200_000;
    // Small batches waste little after an early failure, and large ones keep both JVMs busy.
    private static final int FIRST_BATCH = 250;
    private static final int LARGEST_BATCH = 4_000;
    // Past this many crash states, they are recovered from before more are made, which bounds the memory.
    private static final int MAX_WAITING = 20_000;

    private final Explorer explorer;
    private final Function<History, List<Check>> checks;
    private final boolean detailed;
    private final Consumer<RecordedRun> soundRuns;
    private final Predicate<CrashState> wantsMore;
    private final Visited visited = new Visited();
    private final Map<Integer, Integer> runsOfScenarios = new HashMap<>();
    private final List<Waiting> batch = new ArrayList<>();
    private Map<Long, Branch> next = new LinkedHashMap<>();
    private @Nullable RecordedRun previous;
    private @Nullable Failure failure;
    private @Nullable Failure departure;
    private int batchSize = FIRST_BATCH;
    private boolean over;

    private record Waiting(Branch branch, Run run, Stable startAsRead) {}

    Search(
            Explorer explorer,
            Function<History, List<Check>> checks,
            boolean detailed,
            Consumer<RecordedRun> soundRuns,
            Predicate<CrashState> wantsMore) {
        this.explorer = explorer;
        this.checks = checks;
        this.detailed = detailed;
        this.soundRuns = soundRuns;
        this.wantsMore = wantsMore;
    }

    Optional<Failure> run(List<Plan> plans) {
        exhaust(IntStream.range(0, plans.size())
                .mapToObj(index -> Branch.first(index, plans.get(index)))
                .toList());
        return Optional.ofNullable(failure == null ? departure : failure);
    }

    /** Runs these branches, and all that follow from their crashes. */
    private void exhaust(List<Branch> first) {
        for (List<Branch> level = first; !level.isEmpty() && !over; level = takeNext()) {
            level.forEach(this::start);
            runBatch();
        }
    }

    private void start(Branch branch) {
        over = over || (branch.plan().startsFromACrashState() && !wantsMore.test(branch.crashState()));
        Stable startAsRead = branch.start().asRead(branch.plan().scenario().setup());
        Iterator<List<Step>> scripts = branch.plan().scripts().iterator();
        while (!over && scripts.hasNext()) {
            batch.add(new Waiting(branch, branch.run(scripts.next(), detailed), startAsRead));
            if (batch.size() == batchSize) {
                runBatch();
                batchSize = Math.min(2 * batchSize, LARGEST_BATCH);
                if (next.size() > MAX_WAITING) {
                    exhaust(takeNext());
                }
            }
        }
    }

    /** Those with the most steps left come first, so that a disk is seldom met again with more. */
    private List<Branch> takeNext() {
        List<Branch> level = new ArrayList<>(next.values());
        level.sort(Comparator.comparingInt(branch -> -branch.plan().stepsLeft()));
        next = new LinkedHashMap<>();
        return level;
    }

    private void runBatch() {
        if (!batch.isEmpty() && !over) {
            Iterator<Waiting> waiting = batch.iterator();
            explorer.runner()
                    .run(
                            batch.stream()
                                    .map(each -> each.run().withStart(each.startAsRead()))
                                    .toList(),
                            trace -> {
                                Waiting each = waiting.next();
                                take(each.branch(), new RecordedRun(each.run(), trace));
                            });
        }
        batch.clear();
    }

    private void take(Branch branch, RecordedRun recorded) {
        explorer.count(recorded, branch.followsACrash());
        if (over) {
            return;
        }
        int known = previous == null ? 0 : recorded.eventsSharedWith(previous);
        previous = recorded;
        History history = branch.history(recorded.run(), explorer.waived());
        CrashPoints points = new CrashPoints(history, branch.plan(), known);
        Optional<Finding> finding = Judge.judge(history, checks.apply(history), recorded.trace(), known, points);
        if (finding.isPresent()) {
            failure = failure(branch, recorded, finding.get());
            over = true;
            return;
        }
        if (departure == null) {
            departure = history.departure()
                    .map(first -> failure(branch, recorded, first))
                    .orElse(null);
        }
        explorer.note(history);
        soundRuns.accept(recorded);
        for (CrashPoint point : points.all()) {
            follow(branch, recorded, point);
        }
    }

    private Failure failure(Branch branch, RecordedRun recorded, Finding finding) {
        return branch.failure(recorded, finding.blaming(explorer.method().partAtFault(finding, recorded)));
    }

    private void follow(Branch branch, RecordedRun recorded, CrashPoint point) {
        List<Step> lead = branch.leadTo(recorded, point);
        Plan plan = branch.plan().after(lead);
        long hash = new StateHash()
                .add(branch.root())
                .add(plan.stage())
                .add(point.remains().asRead(recorded.run().setup()))
                .value();
        if (!visited.improves(hash, plan.stepsLeft())) {
            return;
        }
        if (plan instanceof ScenarioPlan
                && runsOfScenarios.merge(branch.root(), 1, Integer::sum) > MAX_RUNS_OF_A_SCENARIO) {
            throw new InputException("the scenario asks for more than " + MAX_RUNS_OF_A_SCENARIO
                    + " runs; shorten it, or use 'crash anywhere' less often");
        }
        next.put(hash, branch.after(recorded, point.remains(), lead, plan));
    }
}
