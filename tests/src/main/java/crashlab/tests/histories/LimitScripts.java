package crashlab.tests.histories;

import crashlab.engine.TxnId;
import crashlab.engine.records.RecordFile;
import crashlab.replay.devices.Survival;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The scripts that take one kind of section to the limits, in batches. Short ones come first, for better reports. */
record LimitScripts(Setup setup, Crashes crashes, Effort effort) {
    private static final int FRAMES_FOR_A_WINNER = 12;
    private static final int PAGE_FOR_LONG_VALUES = 256;

    // The passes of a method share their scripts, and so does a whole class.
    private static final Map<LimitScripts, List<List<Scenario>>> VALUES = new ConcurrentHashMap<>();
    private static final Map<LimitScripts, List<List<Scenario>>> LARGE_NUMBERS = new ConcurrentHashMap<>();

    List<List<Scenario>> values() {
        return VALUES.computeIfAbsent(this, LimitScripts::makeValues);
    }

    List<List<Scenario>> largeNumbers() {
        return LARGE_NUMBERS.computeIfAbsent(this, LimitScripts::makeLargeNumbers);
    }

    private List<List<Scenario>> makeValues() {
        Random random = new Random(1);
        return List.of(
                swarm(
                        1,
                        List.of(
                                UnaryOperator.identity(),
                                script -> ExtremeRenamings.edgeValues(script, random),
                                script -> ExtremeRenamings.twoValues(script, random))),
                whole(setup, LargeScripts.threeRanges()),
                whole(setup, LargeScripts.equalHashCodes()));
    }

    private List<List<Scenario>> makeLargeNumbers() {
        Random random = new Random(1);
        List<UnaryOperator<Scenario>> renamings = new ArrayList<>(ExtremeRenamings.OF_NAMES);
        renamings.add(script -> ExtremeRenamings.longValues(script, random));
        boolean hasOperations = TransactionSteps.Kind.OPERATION.fits(setup);
        Setup largePages = setup.withPageSize(Setup.MAX_PAGE_SIZE);
        List<List<Step>> longTransaction = LargeScripts.longTransaction();
        int pages = Math.min(LargeScripts.COUNT, hasOperations ? RecordFile.HEADER.value() - 1 : Integer.MAX_VALUE);
        List<List<Scenario>> batches = new ArrayList<>(List.of(
                swarm(2, renamings),
                whole(setup.withPageSize(PAGE_FOR_LONG_VALUES), LargeScripts.singleBytes()),
                Swarm.withBulk(setup, crashes),
                whole(largePages, LargeScripts.farOffsets()),
                whole(largePages, LargeScripts.wholePages()),
                whole(setup, longTransaction),
                halfRolledBack(longTransaction.get(0), LargeScripts.COUNT / 2),
                whole(setup.withPoolFrames(pages), costly(LargeScripts.fullTables(pages))),
                whole(setup.withPoolFrames(pages), costly(LargeScripts.manyPages(pages))),
                whole(setup, List.of(LargeScripts.manyFinished()))));
        if (effort == Effort.ALL) {
            batches.add(allPartsTogether() ? List.of() : whole(largePages, List.of(LargeScripts.megabyte())));
            batches.add(whole(setup, LargeScripts.roundCounts()));
        }
        if (hasOperations) {
            List<List<Step>> manyOperations = LargeScripts.manyOperations();
            batches.add(whole(setup, manyOperations));
            batches.add(halfRolledBack(manyOperations.get(0), LargeScripts.COUNT / 4));
            batches.add(halfRolledBack(manyOperations.get(0), LargeScripts.COUNT * 3 / 4));
        }
        return batches.stream().filter(batch -> !batch.isEmpty()).toList();
    }

    /** Each part has met every variant alone, so together they meet one of each script. */
    private boolean allPartsTogether() {
        return crashes == Crashes.AT_LEAST_ONE && setup.test().equals(Setup.CRASH_TEST);
    }

    /** The swarm is the same for every course. The renamings take turns. */
    private List<Scenario> swarm(long seed, List<UnaryOperator<Scenario>> renamings) {
        List<Scenario> swarm = Swarm.of(setup, crashes, effort, seed);
        return IntStream.range(0, swarm.size())
                .mapToObj(index -> renamings.get(index % renamings.size()).apply(swarm.get(index)))
                .toList();
    }

    /** Large work is crashed once, when all its records are durable. */
    private List<Scenario> whole(Setup large, List<List<Step>> works) {
        Step.Crash crash = new Step.Crash(Step.Crash.AT_END, Survival.EVERYTHING);
        return works.stream()
                .limit(allPartsTogether() ? 1 : works.size())
                .map(this::fitted)
                .distinct()
                .map(work -> ended(Scenario.of(poolFor(work, large), work).then(new Step.FlushLog()), crash))
                .toList();
    }

    private List<List<Step>> costly(List<List<Step>> variants) {
        return effort == Effort.ALL ? variants : variants.subList(0, 1);
    }

    /** The power goes in the middle of a long abort. */
    private List<Scenario> halfRolledBack(List<Step> work, int diskOperations) {
        if (crashes == Crashes.NONE || allPartsTogether()) {
            return List.of();
        }
        Scenario aborting =
                Scenario.of(setup.withEagerFlusher(true), fitted(work)).then(new Step.Abort(new TxnId(1)));
        return List.of(ended(aborting, new Step.Crash(diskOperations, Survival.EVERYTHING)));
    }

    /** A winner's pages stay in the pool, so that redo has all to do. Those of others are stolen. */
    private static Setup poolFor(List<Step> work, Setup setup) {
        return work.get(work.size() - 1) instanceof Step.Commit
                ? setup.withPoolFrames(Math.max(setup.poolFrames(), FRAMES_FOR_A_WINNER))
                : setup;
    }

    /** Where a test has no abort, the transaction commits. Other steps that it does not have are left out. */
    private List<Step> fitted(List<Step> work) {
        TransactionSteps kinds = new TransactionSteps(setup, TransactionSteps.Writes.ONE_RANGE);
        List<Step> steps = new ArrayList<>();
        for (Step step : work) {
            boolean unknown = step instanceof Step.WholeCheckpoint
                    ? !kinds.has(TransactionSteps.Kind.WHOLE_CHECKPOINT)
                    : (step instanceof Step.Savepoint || step instanceof Step.RollbackTo)
                            && !kinds.has(TransactionSteps.Kind.ROLLBACK);
            if (!unknown) {
                steps.add(
                        step instanceof Step.Abort abort && !kinds.has(TransactionSteps.Kind.ABORT)
                                ? new Step.Commit(abort.txn())
                                : step);
            }
        }
        return steps;
    }

    private Scenario ended(Scenario work, Step.Crash crash) {
        if (crashes != Crashes.AT_LEAST_ONE) {
            return crashes == Crashes.NONE ? work : work.then(crash);
        }
        return TransactionSteps.Kind.UNDO_STEP.fits(setup)
                ? work.then(crash, Step.Early.RESTART, Step.Early.UNDO_REST)
                : work.then(crash, new Step.Restart());
    }
}
