package crashlab.tests.histories;

import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.devices.Survival;
import crashlab.replay.scenario.Renaming;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Histories that are too long to enumerate, as in swarm testing: each draws a mix of its own, and leaves some kinds of
 * step out altogether. Many scripts with one crash each find more than a few that are crashed everywhere.
 */
final class Swarm {
    private static final int SCRIPTS_FOR_WHOLE_RUNS = 100;
    private static final int MOST_FRAMES = 5;
    private static final int MOST_PAGES = 6;
    private static final int STEPS_AFTER_A_BULK = 20;
    private static final int MOST_OPERATIONS_BEFORE_A_CRASH = 5;

    // Long transactions, many pages, many open transactions, and many finished ones.
    private static final List<Mix> BULKS = List.of(
            Mix.plain(320).among(2, 3).withPageFlushes(1).withHaste(0),
            Mix.plain(320).among(2, 300).withHaste(0),
            Mix.plain(320).among(10_000, 300).withHaste(0),
            Mix.plain(480).among(4, 3).withPageFlushes(1).withHaste(4));

    private final Setup setup;
    private final Crashes crashes;
    private final Random random;
    private final boolean hasOperations;
    private final boolean opensEarly;

    private Swarm(Setup setup, Crashes crashes, Random random) {
        this.setup = setup;
        this.crashes = crashes;
        this.random = random;
        this.hasOperations = TransactionSteps.Kind.OPERATION.fits(setup);
        this.opensEarly = TransactionSteps.Kind.UNDO_STEP.fits(setup);
    }

    static List<Scenario> of(Setup setup, Crashes crashes, Effort effort, long seed) {
        Swarm swarm = new Swarm(setup, crashes, new Random(seed));
        return Stream.generate(() -> swarm.next(work -> {}))
                .limit(crashes == Crashes.AT_THE_END ? effort.swarmOfAPass() : SCRIPTS_FOR_WHOLE_RUNS)
                .toList();
    }

    /** A few that have hundreds of steps of one kind in their middle, so that size meets all other steps. */
    static List<Scenario> withBulk(Setup setup, Crashes crashes) {
        Swarm swarm = new Swarm(setup, crashes, new Random(0));
        Mix afterwards = Mix.of(STEPS_AFTER_A_BULK).withWholeCheckpoints(1).withHaste(2);
        return BULKS.stream()
                .flatMap(bulk -> Stream.of(bulk, bulk))
                .map(bulk -> swarm.next(work -> work.run(bulk).run(afterwards)))
                .toList();
    }

    private Scenario next(Consumer<Workload> middle) {
        Mix mix = Mix.plain(anyOf(8, 14, 20, 30))
                .among(anyOf(2, 3, 4, 6), anyOf(1, 1, 2, 4, MOST_PAGES))
                .withSavepoints(anyOf(0, 0, 3, 8))
                .withCheckpoints(anyOf(0, 2, 4, 10))
                .withPageFlushes(anyOf(0, 2, 6))
                .withWholeCheckpoints(anyOf(0, 0, 1, 3))
                .withOperations(hasOperations ? anyOf(0, 6, 20, 60) : 0)
                .withHaste(anyOf(0, 1, 2, 4));
        Workload work = new Workload(
                        setup.withPoolFrames(anyOf(Setup.MIN_POOL_FRAMES, 3, MOST_FRAMES))
                                .withEagerFlusher(crashes != Crashes.NONE && random.nextInt(3) > 0),
                        random)
                .run(mix);
        middle.accept(work);
        if (crashes == Crashes.NONE) {
            return shuffled(work.run(mix).scenario());
        }
        for (int more = anyOf(0, 0, 1, 2); more > 0; more--) {
            restart(work.then(crash()), mix);
            if (random.nextBoolean()) {
                work.run(mix);
            }
        }
        work.then(crash());
        return shuffled((crashes == Crashes.AT_THE_END ? work : restart(work, mix)).scenario());
    }

    private Step crash() {
        return new Step.Crash(
                random.nextBoolean() ? Step.Crash.AT_END : 1 + random.nextInt(MOST_OPERATIONS_BEFORE_A_CRASH),
                random.nextBoolean() ? Survival.NOTHING : Survival.EVERYTHING);
    }

    private Workload restart(Workload crashed, Mix mix) {
        if (!opensEarly) {
            return crashed.then(new Step.Restart());
        }
        crashed.then(Step.Early.RESTART);
        for (int round = anyOf(0, 1, 3); round > 0; round--) {
            crashed.run(mix.withSteps(anyOf(0, 2, 4))).then(Step.Early.UNDO_STEP);
        }
        return random.nextBoolean() ? crashed.then(Step.Early.UNDO_REST) : crashed;
    }

    /** The same with the ids of transactions and pages in no order. */
    private Scenario shuffled(Scenario script) {
        long largest = script.steps().stream()
                .mapToLong(step -> step instanceof Step.OfTxn own ? own.txn().value() : 0)
                .max()
                .orElse(0);
        List<Integer> txns = permutation((int) largest);
        List<Integer> pages = permutation(MOST_PAGES);
        return Renaming.pages(
                Renaming.txns(script, txn -> new TxnId(txns.get((int) txn.value() - 1))),
                page -> page.value() > MOST_PAGES ? page : new PageId(pages.get(page.value() - 1)));
    }

    private List<Integer> permutation(int size) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }

    private int anyOf(int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
