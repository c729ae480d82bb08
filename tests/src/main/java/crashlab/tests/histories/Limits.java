package crashlab.tests.histories;

import crashlab.engine.TxnId;
import crashlab.engine.records.RecordFile;
import crashlab.replay.devices.Survival;
import crashlab.replay.explore.Examiner;
import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Takes one section to the limits that the handouts state. None of it depends on the course's seed. */
public final class Limits {
    private static final int FRAMES_FOR_A_WINNER = 12;

    private static final int PAGE_FOR_LONG_VALUES = 256;

    private final Setup setup;
    private final Examiner examiner;
    private final Crashes crashes;
    private final boolean hasOperations;
    // Each part has met every variant alone, so together they meet one of each script.
    private final boolean allPartsTogether;

    public Limits(Setup setup, Examiner examiner) {
        this.setup = setup.withEagerFlusher(false);
        this.examiner = examiner;
        this.crashes = Crashes.in(setup, examiner);
        this.allPartsTogether = crashes == Crashes.AT_LEAST_ONE && setup.test().equals(Setup.CRASH_TEST);
        this.hasOperations = Work.Kind.OPERATION.fits(setup);
    }

    /** Zeros, the value that is there already, and one that comes back. All is small, so size costs nothing here. */
    public void values(Lab lab) {
        new Histories(setup, examiner).everyValue(lab);
        if (lab.isFirstLook()) {
            return;
        }
        Random random = new Random(1);
        swarm(
                lab,
                1,
                List.of(
                        UnaryOperator.identity(),
                        script -> Stretch.edgeValues(script, random),
                        script -> Stretch.twoValues(script, random)));
        whole(lab, setup, LargeScripts.threeRanges());
        whole(lab, setup, LargeScripts.equalHashCodes());
    }

    /** Large ids, LSNs, values, pages and counts. The short scripts come first, since they make the better reports. */
    public void magnitudes(Lab lab) {
        if (lab.isFirstLook()) {
            return;
        }
        Random random = new Random(1);
        List<UnaryOperator<Scenario>> renamings = new ArrayList<>(Stretch.OF_NAMES);
        renamings.add(script -> Stretch.longValues(script, random));
        swarm(lab, 2, renamings);
        whole(lab, setup.withPageSize(PAGE_FOR_LONG_VALUES), LargeScripts.singleBytes());
        lab.check(Swarm.withBulk(setup, crashes), examiner);
        whole(lab, setup.withPageSize(Setup.MAX_PAGE_SIZE), LargeScripts.farOffsets());
        whole(lab, setup.withPageSize(Setup.MAX_PAGE_SIZE), costly(LargeScripts.wholePages(), 3));
        whole(lab, setup, LargeScripts.longTransaction());
        halfRolledBack(lab, LargeScripts.longTransaction().get(0), LargeScripts.COUNT / 2);
        int pages = Math.min(LargeScripts.COUNT, hasOperations ? RecordFile.HEADER.value() - 1 : Integer.MAX_VALUE);
        whole(lab, setup.withPoolFrames(pages), costly(LargeScripts.fullTables(pages), 1));
        whole(lab, setup.withPoolFrames(pages), costly(LargeScripts.manyPages(pages), 1));

        whole(lab, setup, List.of(LargeScripts.manyFinished()));
        if (setup.method().isClassic()) {
            whole(lab, setup, LargeScripts.roundCounts());
        }
        if (hasOperations) {
            whole(lab, setup, LargeScripts.manyOperations());
            halfRolledBack(lab, LargeScripts.manyOperations().get(0), LargeScripts.COUNT / 4);
            halfRolledBack(lab, LargeScripts.manyOperations().get(0), LargeScripts.COUNT * 3 / 4);
        }
    }

    /** The swarm is the same for every course. The renamings take turns. */
    private void swarm(Lab lab, long seed, List<UnaryOperator<Scenario>> renamings) {
        List<Scenario> swarm = Swarm.of(setup, crashes, seed);
        lab.check(
                IntStream.range(0, swarm.size())
                        .mapToObj(
                                index -> renamings.get(index % renamings.size()).apply(swarm.get(index)))
                        .toList(),
                examiner);
    }

    /** Large work is crashed once, when all its records are durable. */
    private void whole(Lab lab, Setup large, List<List<Step>> works) {
        Step.Crash crash = new Step.Crash(Step.Crash.AT_END, Survival.EVERYTHING);
        lab.check(
                works.stream()
                        .limit(allPartsTogether ? 1 : works.size())
                        .map(this::fitted)
                        .distinct()
                        .map(work ->
                                ended(Scenario.of(poolFor(work, large), work).then(new Step.FlushLog()), crash))
                        .toList(),
                examiner);
    }

    /** ARIES has the most sections to run them in, and takes only the first variants of the costliest scripts. */
    private List<List<Step>> costly(List<List<Step>> variants, int forAries) {
        return setup.method().isClassic() ? variants : variants.subList(0, forAries);
    }

    /** The power goes in the middle of a long abort. */
    private void halfRolledBack(Lab lab, List<Step> work, int diskOperations) {
        if (crashes != Crashes.NONE && !allPartsTogether) {
            Scenario aborting =
                    Scenario.of(setup.withEagerFlusher(true), fitted(work)).then(new Step.Abort(new TxnId(1)));
            lab.check(List.of(ended(aborting, new Step.Crash(diskOperations, Survival.EVERYTHING))), examiner);
        }
    }

    /** A winner's pages stay in the pool, so that redo has all to do. Those of others are stolen. */
    private static Setup poolFor(List<Step> work, Setup setup) {
        return work.get(work.size() - 1) instanceof Step.Commit
                ? setup.withPoolFrames(Math.max(setup.poolFrames(), FRAMES_FOR_A_WINNER))
                : setup;
    }

    /** Where a test has no abort, the transaction commits. Other steps that it does not have are left out. */
    private List<Step> fitted(List<Step> work) {
        Work kinds = new Work(setup, Work.Writes.ONE_RANGE);
        List<Step> steps = new ArrayList<>();
        for (Step step : work) {
            boolean unknown = step instanceof Step.WholeCheckpoint
                    ? !kinds.has(Work.Kind.WHOLE_CHECKPOINT)
                    : (step instanceof Step.Savepoint || step instanceof Step.RollbackTo)
                            && !kinds.has(Work.Kind.ROLLBACK);
            if (!unknown) {
                steps.add(
                        step instanceof Step.Abort abort && !kinds.has(Work.Kind.ABORT)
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
        return Work.Kind.UNDO_STEP.fits(setup)
                ? work.then(crash, Step.Early.RESTART, Step.Early.UNDO_REST)
                : work.then(crash, new Step.Restart());
    }
}
