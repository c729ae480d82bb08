package crashlab.replay.explore;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.replay.devices.Survival;
import crashlab.replay.judge.LogChecks;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which the shrinker can make a script smaller or plainer. An edit may leave steps that need repair. */
final class Edits {
    private static final int MAX_STEPS_FOR_PAIRS = 12;

    private static final List<UnaryOperator<Scenario>> SIMPLER = List.of(
            script -> script.withSetup(script.setup().withPoolFrames(Setup.MIN_POOL_FRAMES)),
            script -> script.withSetup(script.setup().withEagerFlusher(false)),
            SimplifyingRenamings::smallLsns,
            SimplifyingRenamings::newSingleBytes,
            SimplifyingRenamings::singleBytes,
            SimplifyingRenamings::names,
            SimplifyingRenamings::smallTxns,
            SimplifyingRenamings::smallPages,
            SimplifyingRenamings::smallOffsets,
            SimplifyingRenamings::halved,
            SimplifyingRenamings::smallPageSize);

    private Edits() {}

    /** Large removals come first. */
    static List<Supplier<Scenario>> removals(Scenario script) {
        List<Step> steps = script.steps();
        List<Supplier<Scenario>> edits = new ArrayList<>();
        for (int length = Integer.highestOneBit(steps.size()); length > 2; length /= 2) {
            addRuns(script, length, edits);
        }
        steps.stream()
                .flatMap(step -> step instanceof Step.OfTxn ofTxn ? Stream.of(ofTxn.txn()) : Stream.empty())
                .distinct()
                .forEach(txn -> edits.add(() -> without(
                        script,
                        index -> steps.get(index) instanceof Step.OfTxn own
                                && own.txn().equals(txn))));
        edits.add(() -> without(script, index -> steps.get(index) instanceof Step.Checkpoint));
        addRuns(script, 1, edits);
        for (int first = 0; first < steps.size() && steps.size() <= MAX_STEPS_FOR_PAIRS; first++) {
            for (int second = first + 1; second < steps.size(); second++) {
                List<Integer> pair = List.of(first, second);
                edits.add(() -> without(script, pair::contains));
            }
        }
        return edits;
    }

    static List<Supplier<Scenario>> simplifications(Scenario script) {
        List<Supplier<Scenario>> edits = new ArrayList<>();
        SIMPLER.forEach(edit -> edits.add(() -> edit.apply(script)));
        for (int index = 0; index < script.steps().size(); index++) {
            for (Step plainer : plainer(script.steps().get(index))) {
                int at = index;
                edits.add(() -> {
                    List<Step> steps = new ArrayList<>(script.steps());
                    steps.set(at, plainer);
                    return script.withSteps(steps);
                });
            }
        }
        return edits;
    }

    /** The script with its crash points open again, and every record able to reach the disk. */
    static Scenario crashingAnywhere(Scenario script) {
        List<Step> steps = new ArrayList<>(script.steps());
        steps.replaceAll(step -> step instanceof Step.Crash ? Step.Crash.anywhere() : step);
        boolean eager = !script.setup().test().equals(LogChecks.TEST) && !steps.equals(script.steps());
        return eager
                ? script.withSteps(steps).withSetup(script.setup().withEagerFlusher(true))
                : script.withSteps(steps);
    }

    private static List<Step> plainer(Step step) {
        if (step instanceof Step.Crash crash) {
            Survival survival = crash.survival();
            return List.of(
                    Step.Crash.plain(),
                    new Step.Crash(Step.Crash.AT_END, survival),
                    new Step.Crash(crash.after(), Survival.NOTHING),
                    new Step.Crash(crash.after(), new Survival(survival.logBytes(), survival.garbled(), false)));
        } else if (step instanceof Step.LogCall call && call.position() > 1) {
            return List.of(new Step.LogCall(call.call(), 1), new Step.LogCall(call.call(), 2));
        }
        return step instanceof Step.Append || step instanceof Step.AppendLarge
                ? List.of(new Step.Append(new Commit(new TxnId(1), Lsn.NONE)))
                : List.of();
    }

    private static void addRuns(Scenario script, int length, List<Supplier<Scenario>> edits) {
        for (int from = 0; from < script.steps().size(); from += length) {
            int start = from;
            edits.add(() -> without(script, index -> index >= start && index < start + length));
        }
    }

    private static Scenario without(Scenario script, Predicate<Integer> dropped) {
        return script.withSteps(IntStream.range(0, script.steps().size())
                .filter(index -> !dropped.test(index))
                .mapToObj(script.steps()::get)
                .toList());
    }
}
