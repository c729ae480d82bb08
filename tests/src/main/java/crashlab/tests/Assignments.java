package crashlab.tests;

import crashlab.aries.LeaderboardTest;
import crashlab.aries.Task1LogTest;
import crashlab.aries.Task2ForwardTest;
import crashlab.aries.Task3AnalysisTest;
import crashlab.aries.Task4RedoTest;
import crashlab.aries.Task5UndoTest;
import crashlab.aries.Task6CrashTest;
import crashlab.aries.Task7EarlyOpeningTest;
import crashlab.methods.aries.Aries;
import crashlab.methods.logical.Logical;
import crashlab.methods.physical.FastRollback;
import crashlab.methods.physical.PhysicalMethod;
import crashlab.methods.physical.RedoOnly;
import crashlab.methods.physical.RepeatHistory;
import crashlab.methods.physical.UndoOnly;
import crashlab.methods.physical.UndoRedo;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.tests.aries.AriesAnswerKey;
import crashlab.tests.aries.HiddenAnalysisTest;
import crashlab.tests.aries.HiddenCrashTest;
import crashlab.tests.aries.HiddenEarlyOpeningTest;
import crashlab.tests.aries.HiddenForwardTest;
import crashlab.tests.aries.HiddenLogTest;
import crashlab.tests.aries.HiddenRedoTest;
import crashlab.tests.aries.HiddenUndoTest;
import crashlab.tests.aries.Passes;
import crashlab.tests.classic.HiddenClassicCrashTest;
import crashlab.tests.classic.HiddenLogicalForwardTest;
import crashlab.tests.classic.HiddenLogicalRedoTest;
import crashlab.tests.classic.HiddenLogicalUndoTest;
import crashlab.tests.classic.HiddenPhysicalForwardTest;
import crashlab.tests.classic.HiddenPhysicalRestartTest;
import crashlab.tests.histories.Effort;
import crashlab.tests.histories.Preparation;
import java.util.List;
import java.util.Map;

/** Every recovery method of the kit. A new one is listed here, and nowhere else. */
public final class Assignments implements Catalog {
    private final List<Assignment> all = List.of(
            aries(),
            physical(
                    new UndoOnly(),
                    crashlab.undoonly.Task1ForwardTest.class,
                    crashlab.undoonly.Task2RestartTest.class,
                    crashlab.undoonly.Task3CrashTest.class),
            physical(
                    new RedoOnly(),
                    crashlab.redoonly.Task1ForwardTest.class,
                    crashlab.redoonly.Task2RestartTest.class,
                    crashlab.redoonly.Task3CrashTest.class),
            physical(
                    new UndoRedo(),
                    crashlab.undoredo.Task1ForwardTest.class,
                    crashlab.undoredo.Task2RestartTest.class,
                    crashlab.undoredo.Task3CrashTest.class),
            physical(
                    new FastRollback(),
                    crashlab.fastrollback.Task1ForwardTest.class,
                    crashlab.fastrollback.Task2RestartTest.class,
                    crashlab.fastrollback.Task3CrashTest.class),
            physical(
                    new RepeatHistory(),
                    crashlab.repeathistory.Task1ForwardTest.class,
                    crashlab.repeathistory.Task2RestartTest.class,
                    crashlab.repeathistory.Task3CrashTest.class),
            logical());

    @Override
    public List<Assignment> assignments() {
        return all;
    }

    private static Assignment aries() {
        return new Assignment(
                new Aries(),
                List.of(
                        Task1LogTest.class,
                        HiddenLogTest.class,
                        Task2ForwardTest.class,
                        HiddenForwardTest.class,
                        Task3AnalysisTest.class,
                        HiddenAnalysisTest.class,
                        Task4RedoTest.class,
                        HiddenRedoTest.class,
                        Task5UndoTest.class,
                        HiddenUndoTest.class,
                        Task6CrashTest.class,
                        HiddenCrashTest.class),
                Map.of(
                        "leaderboard",
                        List.of(LeaderboardTest.class),
                        Aries.EARLY_OPENING.name(),
                        List.of(Task7EarlyOpeningTest.class, HiddenEarlyOpeningTest.class)),
                new AriesAnswerKey(),
                true,
                new Preparation(new Aries(), Passes.setup(), Effort.MOST));
    }

    /** The public tests are the method's own, and the hidden ones are shared. */
    private static Assignment physical(PhysicalMethod method, Class<?> forward, Class<?> restart, Class<?> crash) {
        return new Assignment(
                method,
                List.of(
                        forward,
                        HiddenPhysicalForwardTest.class,
                        restart,
                        HiddenPhysicalRestartTest.class,
                        crash,
                        HiddenClassicCrashTest.class),
                classicPreparation(method));
    }

    private static Assignment logical() {
        return new Assignment(
                new Logical(),
                List.of(
                        crashlab.logical.Task1ForwardTest.class,
                        HiddenLogicalForwardTest.class,
                        crashlab.logical.Task2RedoTest.class,
                        HiddenLogicalRedoTest.class,
                        crashlab.logical.Task2UndoTest.class,
                        HiddenLogicalUndoTest.class,
                        crashlab.logical.Task3CrashTest.class,
                        HiddenClassicCrashTest.class),
                classicPreparation(new Logical()));
    }

    private static Preparation classicPreparation(RecoveryMethod method) {
        return new Preparation(method, Setup.of(method, Setup.CRASH_TEST), Effort.ALL);
    }
}
