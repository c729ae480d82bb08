package crashlab.tests.classic;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogEntry;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.explore.CrashStateExaminer;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The examiners that ask for a classic restart, or one pass of it. */
final class Restarts {
    private Restarts() {}

    /** What the reference leaves. */
    static CrashStateExaminer examiner(String test) {
        return examiner(test, Optional::of);
    }

    /**
     * What a checkpoint leaves that flushes its pages when it begins. The handouts allow that, but the references flush
     * when it ends, so they never leave a change from between its two records unwritten.
     */
    static CrashStateExaminer afterEarlyFlush(String test) {
        return examiner(test, Restarts::stretched);
    }

    private static CrashStateExaminer examiner(String test, Function<InitialState, Optional<InitialState>> change) {
        return new CrashStateExaminer(test, (setup, left) -> {
            if (test.equals(ClassicMethod.RESTART) && undoesAnUpdateTwice(left.log())) {
                return Optional.empty();
            }
            return change.apply(left)
                    .map(initial -> new Scenario(setup, initial, List.of(new Step.Restart()), Expected.NOTHING));
        });
    }

    /** A restart that matches CLRs with updates never writes such a log, so it need not read one. */
    private static boolean undoesAnUpdateTwice(List<LogEntry> log) {
        Map<TxnId, Deque<Compensation>> due = new HashMap<>();
        for (LogEntry entry : log) {
            if (entry.record() instanceof Change update) {
                due.computeIfAbsent(update.txn(), unused -> new ArrayDeque<>())
                        .push(new Compensation(update.txn(), update.page(), update.offset(), update.before()));
            } else if (entry.record() instanceof Compensation clr
                    && !clr.equals(
                            due.getOrDefault(clr.txn(), new ArrayDeque<>()).poll())) {
                return true;
            }
        }
        return false;
    }

    /** If the last checkpoint is a whole one, it becomes a START_CKPT whose END_CKPT ends the log. */
    private static Optional<InitialState> stretched(InitialState initial) {
        List<LogEntry> log = new ArrayList<>(initial.log());
        int last = log.size() - 1;
        while (last >= 0 && !(log.get(last).record() instanceof ActiveList)) {
            last--;
        }
        if (last < 0 || !(log.get(last).record() instanceof Checkpoint whole)) {
            return Optional.empty();
        }
        log.set(last, new LogEntry(log.get(last).lsn(), new StartCkpt(whole.active())));
        log.add(new LogEntry(
                new Lsn(log.get(log.size() - 1).lsn().value() + Setup.Lsns.DEFAULT.step()), new EndCkpt()));
        return Optional.of(new InitialState(log, initial.master(), initial.disk(), initial.tables()));
    }
}
