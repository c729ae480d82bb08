package crashlab.tests.histories;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.explore.CrashStateExaminer;
import crashlab.replay.explore.Plan;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Renaming;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScriptRules;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.tests.Assignments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the enumeration against a brute-force search that knows only the rules of a script. */
class SmallHistoriesTest {
    private static final int DEPTH = 4;

    static List<RecoveryMethod> methods() {
        return new Assignments().methods();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyHistoryIsAValidScriptAlsoAfterACrash(RecoveryMethod method) {
        Setup setup = Setup.of(method, Setup.CRASH_TEST);
        for (TransactionSteps.Writes writes : TransactionSteps.Writes.values()) {
            walk(
                    new SmallHistories(setup, new TransactionSteps(setup, writes), Crashes.ANY, DEPTH),
                    List.of(),
                    history -> {
                        ScriptRules rules = new ScriptRules(setup, InitialState.NOTHING);
                        assertThat(history).allMatch(rules::tryAccept);
                    });
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyOrderOfStepsIsRunUpToRenaming(RecoveryMethod method) {
        Setup setup = Setup.of(method, Setup.CRASH_TEST);
        Set<List<Step>> run = new HashSet<>();
        walk(
                new SmallHistories(
                        setup, new TransactionSteps(setup, TransactionSteps.Writes.EVERY_RANGE), Crashes.ANY, DEPTH),
                List.of(),
                history -> {
                    List<Step> steps = shape(setup, history);
                    for (int length = 1; length <= steps.size(); length++) {
                        run.add(steps.subList(0, length));
                    }
                });
        Set<List<Step>> possible = new HashSet<>();

        bruteForce(setup, alphabet(method), List.of(), possible);

        assertThat(possible).hasSizeGreaterThan(200);
        possible.removeAll(run);
        assertThat(possible).isEmpty();
    }

    @Test
    void equalOverlappingAndSeparateRangesAreAllThere() {
        Setup setup = Setup.of(methods().get(0), Setup.CRASH_TEST);
        Set<Integer> distances = new HashSet<>();

        for (List<Step> script : new SmallHistories(
                        setup, new TransactionSteps(setup, TransactionSteps.Writes.EVERY_RANGE), Crashes.NONE, 2)
                .scripts()) {
            List<Step.Write> writes = script.stream()
                    .filter(Step.Write.class::isInstance)
                    .map(Step.Write.class::cast)
                    .filter(write -> write.txn().value() == 1 && write.page().value() == 1)
                    .toList();
            if (writes.size() == 2) {
                assertThat(writes.get(0).bytes().length()).isEqualTo(2);
                distances.add(writes.get(1).offset() - writes.get(0).offset());
            }
        }

        assertThat(distances).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void aThirdWriteInOneRunCountsAsTwoSteps() {
        Setup setup = Setup.of(methods().get(0), Setup.CRASH_TEST);
        Plan plan = new SmallHistories(
                setup, new TransactionSteps(setup, TransactionSteps.Writes.ONE_RANGE), Crashes.NONE, DEPTH);
        Set<String> sizes = new HashSet<>();

        for (List<Step> script : plan.scripts()) {
            List<Step> steps = shape(setup, script);
            sizes.add(steps.stream().filter(Step.Write.class::isInstance).count() + " of " + steps.size());
        }

        assertThat(sizes).containsExactlyInAnyOrder("0 of 4", "1 of 4", "2 of 4", "3 of 3");
    }

    @Test
    void sharingPrefixesLosesNoCrashState() {
        Setup setup = Setup.of(methods().get(0), "recovery");
        Plan plan = new SmallHistories(
                setup, new TransactionSteps(setup, TransactionSteps.Writes.ONE_RANGE), Crashes.AT_THE_END, DEPTH + 1);
        List<Plan> oneByOne = new ArrayList<>();
        plan.scripts()
                .forEach(script ->
                        oneByOne.add(Plan.of(Scenario.of(setup, script).then(Step.Crash.anywhere()))));

        assertThat(statesOf(List.of(plan))).containsAll(statesOf(oneByOne)).hasSizeGreaterThan(100);
    }

    private static Set<InitialState> statesOf(List<Plan> plans) {
        Set<InitialState> states = new HashSet<>();
        new CrashStateExaminer("recovery", (setup, initial) -> {
                    states.add(initial);
                    return Optional.empty();
                })
                .examine(plans, Reference.explorer(methods().get(0)));
        return states;
    }

    /** Every script of the plan, and of the plans that follow a crash after any of its steps. */
    private static void walk(Plan plan, List<Step> lead, Consumer<List<Step>> histories) {
        Set<List<Step>> crashed = new HashSet<>();
        for (List<Step> script : plan.scripts()) {
            histories.accept(join(lead, script));
            for (int step = 0; step < script.size() && plan.crash().isPresent(); step++) {
                if (!(script.get(step) instanceof Step.Savepoint) && plan.tries(script, step, Step.Crash.plain())) {
                    crashed.add(join(join(lead, script.subList(0, step + 1)), List.of(Step.Crash.plain())));
                }
            }
        }
        crashed.forEach(longer -> walk(plan.after(longer), longer, histories));
    }

    private static List<Step> alphabet(RecoveryMethod method) {
        List<String> lines = new ArrayList<>(
                List.of("flush P1", "flush log", "crash", "checkpoint", "checkpoint begin", "checkpoint end"));
        // Each family has steps that are idle in the other.
        lines.addAll(
                method.logsStart()
                        ? List.of("T1 begin", "T2 begin")
                        : List.of("checkpoint snapshot", "T1 end", "T2 end"));
        lines.addAll(
                method.policy().hasOperations()
                        ? List.of("T1 insert 1", "T2 insert 2")
                        : List.of("T1 write P2 @0 1", "T2 write P2 @9 1", "flush P2"));
        for (int txn = 1; txn <= 2; txn++) {
            lines.addAll(List.of(
                    "T" + txn + " write P1 @" + 9 * (txn - 1) + " 1", "T" + txn + " commit", "T" + txn + " abort"));
        }
        return lines.stream().map(Step::parse).toList();
    }

    private static void bruteForce(Setup setup, List<Step> alphabet, List<Step> history, Set<List<Step>> found) {
        if (history.stream().filter(step -> !(step instanceof Step.Restart)).count() == DEPTH) {
            return;
        }
        for (Step step : alphabet) {
            List<Step> longer =
                    join(history, step instanceof Step.Crash ? List.of(step, new Step.Restart()) : List.of(step));
            if (doesSomething(step, history)
                    && longer.stream().allMatch(new ScriptRules(setup, InitialState.NOTHING)::tryAccept)) {
                found.add(shape(setup, longer));
                bruteForce(setup, alphabet, longer, found);
            }
        }
    }

    /** Leaves out a flush with nothing new to write, and a crash of an empty database. */
    private static boolean doesSomething(Step step, List<Step> history) {
        if (step instanceof Step.FlushPage flush) {
            int lastFlush = Math.max(history.lastIndexOf(step), history.lastIndexOf(new Step.WholeCheckpoint()));
            return history.stream()
                    .skip(lastFlush + 1)
                    .anyMatch(earlier ->
                            earlier instanceof Step.Write write && write.page().equals(flush.page()));
        }
        if (step instanceof Step.FlushLog && !history.isEmpty()) {
            Step last = history.get(history.size() - 1);
            return (last instanceof Step.OfTxn && !(last instanceof Step.Commit)) || last == Step.Checkpoint.BEGIN;
        }
        return !history.isEmpty() || !(step instanceof Step.FlushLog || step instanceof Step.Crash);
    }

    /** The steps with names in their order of appearance, and without values, offsets or savepoints. */
    private static List<Step> shape(Setup setup, List<Step> history) {
        Map<TxnId, TxnId> txns = new HashMap<>();
        Map<PageId, PageId> pages = new HashMap<>();
        Scenario script = Scenario.of(
                setup,
                history.stream()
                        .filter(step -> !(step instanceof Step.Savepoint))
                        .toList());
        script = Renaming.txns(script, txn -> txns.computeIfAbsent(txn, unused -> new TxnId(txns.size())));
        script = Renaming.pages(script, page -> pages.computeIfAbsent(page, unused -> new PageId(pages.size())));
        script = Renaming.records(Renaming.values(script, value -> Bytes.EMPTY), record -> Bytes.EMPTY);
        return Renaming.offsets(script, offset -> 0).steps();
    }

    private static List<Step> join(List<Step> first, List<Step> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
