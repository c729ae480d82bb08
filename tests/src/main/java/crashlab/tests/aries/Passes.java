package crashlab.tests.aries;

import crashlab.methods.aries.Aries;
import crashlab.replay.explore.CrashStateExaminer;
import crashlab.replay.explore.Examiner;
import crashlab.replay.explore.Explorer;
import crashlab.replay.explore.PartExaminer;
import crashlab.replay.explore.Plan;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.RandomScripts;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/** The examiners that ask for one ARIES pass over each log that a crash leaves, and scripts for them. */
public final class Passes {
    static final Examiner ANALYSIS = examiner(Aries.ANALYSIS, Answers::analysisTest);
    static final Examiner REDO = new RedoExaminer();
    static final Examiner UNDO = examiner(Aries.UNDO, Answers::undoTest);

    private static final int MOST_FRAMES = 5;

    private Passes() {}

    /** Scripts for these examiners start with this, and end in a crash. */
    public static Setup setup() {
        return Setup.of(new Aries(), Aries.RECOVERY_TEST).withEagerFlusher(true);
    }

    /** A written script, crashed anywhere. */
    static List<Scenario> script(String steps) {
        return List.of(Scenario.parse("test recovery\nflusher eager\n" + steps + "crash anywhere\n", new Aries()));
    }

    /** Random scripts, each crashed anywhere. */
    static List<Scenario> random(Random random, int count, Mix mix) {
        return RandomScripts.of(
                setup(), random, count, workload -> workload.run(mix).then(Step.Crash.anywhere()));
    }

    /** Random scripts that crash, recover and go on, and are crashed anywhere from the restart on. */
    static List<Scenario> randomAfterRestart(Random random, int count, Mix mix) {
        return RandomScripts.of(
                setup(),
                random,
                count,
                workload -> workload.run(mix)
                        .then(Step.Crash.plain(), new Step.Restart())
                        .run(Mix.of(6))
                        .then(Step.Crash.anywhere()));
    }

    /** Only early opening lets the reference take a checkpoint in the middle of a rollback, as threads would. */
    static List<Scenario> checkpointsInsideRollbacks() {
        return List.of(Scenario.parse("""
                test early-opening
                flusher eager
                T1 write P1 @0 1
                T2 write P2 @0 2
                T1 write P3 @0 3
                T2 write P1 @1 4
                T1 write P1 @0 5
                crash
                restart early
                checkpoint begin
                undo step
                checkpoint snapshot
                undo step
                checkpoint end
                T3 write P4 @0 6
                checkpoint begin
                undo step
                checkpoint snapshot
                undo rest
                checkpoint end
                crash anywhere
                """, new Aries()));
    }

    /** A pass gets a smaller pool than the crashed run had, so that it evicts pages which that run never wrote. */
    private static int framesAfter(Setup crashed) {
        return Math.max(Setup.MIN_POOL_FRAMES, Math.min((crashed.poolFrames() + 1) / 2, MOST_FRAMES));
    }

    private static Examiner examiner(Part part, Function<Answers, Scenario> question) {
        return new CrashStateExaminer(
                part.name(),
                (setup, initial) ->
                        Optional.of(question.apply(new Answers(setup.withPoolFrames(framesAfter(setup)), initial))));
    }

    private static final class RedoExaminer implements PartExaminer {
        @Override
        public String test() {
            return Aries.REDO.name();
        }

        @Override
        public Optional<Case> examine(List<Plan> plans, Explorer explorer) {
            boolean mayEndWinners = explorer.waived().contains("winner-end");
            return examiner(Aries.REDO, answers -> answers.redoTest(mayEndWinners))
                    .examine(plans, explorer);
        }
    }
}
