package crashlab.tests.histories;

import crashlab.engine.records.RecordFile;
import crashlab.replay.devices.Survival;
import crashlab.replay.explore.Examiner;
import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScriptRules;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.RandomScripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Takes one section to the limits that the handouts state. None of it depends on the course's seed. */
public final class Limits {
    private static final int RANDOM_SCRIPTS = 4;
    private static final int STEPS_OF_A_RANDOM_SCRIPT = 24;
    private static final int PAGE_FOR_LONG_VALUES = 256;

    private final Setup setup;
    private final Examiner examiner;
    private final Crashes crashes;
    private final boolean hasOperations;
    // Each part has met every variant alone, so together they meet one of each script.
    private final boolean allPartsTogether;
    private final List<Scenario> scripts = new ArrayList<>();
    private final Random random = new Random(1);

    /** The {@code written} work, with some at random, is what gets renamed. */
    public Limits(Setup setup, Examiner examiner, List<String> written) {
        this.setup = setup.withEagerFlusher(false);
        this.examiner = examiner;
        this.crashes = Crashes.in(setup, examiner);
        this.allPartsTogether = crashes == Crashes.AT_LEAST_ONE && setup.test().equals(Setup.CRASH_TEST);
        this.hasOperations = Work.Kind.OPERATION.fits(setup);
        Setup eager = setup.withEagerFlusher(crashes != Crashes.NONE);
        written.forEach(work -> scripts.add(ScriptRules.repair(
                Scenario.of(eager, work.lines().map(Step::parse).toList()))));
        Mix mix = Mix.of(STEPS_OF_A_RANDOM_SCRIPT).withWholeCheckpoints(1).withOperations(hasOperations ? 6 : 0);
        scripts.addAll(RandomScripts.of(eager, random, RANDOM_SCRIPTS, workload -> workload.run(mix)));
    }

    /** Zeros, the value that is there already, one that comes back, long ones, and ones that differ in one byte. */
    public void values(Lab lab) {
        new Histories(setup, examiner).everyValue(lab);
        renamed(
                lab,
                Stretch.OF_VALUES.stream()
                        .<UnaryOperator<Scenario>>map(each -> script -> each.apply(script, random))
                        .toList());
        whole(lab, setup.withPageSize(PAGE_FOR_LONG_VALUES), LargeScripts.singleBytes());
        whole(lab, setup, LargeScripts.threeRanges());
    }

    /** Large ids, LSNs, pages and counts. The short scripts come first, since they make the better reports. */
    public void magnitudes(Lab lab) {
        renamed(lab, Stretch.OF_NAMES);
        whole(lab, setup.withPageSize(Setup.MAX_PAGE_SIZE), LargeScripts.farOffsets());
        whole(lab, setup.withPageSize(Setup.MAX_PAGE_SIZE), LargeScripts.wholePage());
        whole(lab, setup, LargeScripts.longTransaction());
        int pages = Math.min(LargeScripts.COUNT, hasOperations ? RecordFile.HEADER.value() - 1 : Integer.MAX_VALUE);
        whole(lab, setup.withPoolFrames(pages), List.of(LargeScripts.fullTables(pages), LargeScripts.manyPages(pages)));
        whole(lab, setup, List.of(LargeScripts.manyFinished()));
        if (hasOperations) {
            whole(lab, setup, LargeScripts.manyOperations());
        }
    }

    /** A written script gets every renaming, and a random one gets one of them. */
    private void renamed(Lab lab, List<UnaryOperator<Scenario>> renamings) {
        List<Scenario> all = new ArrayList<>();
        for (int script = 0; script < scripts.size(); script++) {
            boolean getsAll = !allPartsTogether && script < scripts.size() - RANDOM_SCRIPTS;
            for (UnaryOperator<Scenario> renaming :
                    getsAll ? renamings : List.of(renamings.get(script % renamings.size()))) {
                all.add(ended(renaming.apply(scripts.get(script)), Step.Crash.anywhere()));
            }
        }
        lab.check(all, examiner);
    }

    /** Large work is crashed once, when all its records are durable. */
    private void whole(Lab lab, Setup large, List<List<Step>> works) {
        Step.Crash crash = new Step.Crash(Step.Crash.AT_END, Survival.EVERYTHING);
        lab.check(
                works.stream()
                        .limit(allPartsTogether ? 1 : works.size())
                        .map(work -> ended(Scenario.of(large, fitted(work)).then(new Step.FlushLog()), crash))
                        .toList(),
                examiner);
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
