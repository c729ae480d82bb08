package crashlab.tests.classic;

import crashlab.engine.Lsn;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogEntry;
import crashlab.replay.explore.CrashStateExaminer;
import crashlab.replay.scenario.Given;
import crashlab.replay.scenario.Setup;
import java.util.ArrayList;
import java.util.List;

/**
 * The crash states of a checkpoint that flushes its pages when it begins. The handouts allow that, but the references
 * flush when it ends, so they never leave a change from between its two records unwritten.
 */
final class EarlyFlush {
    private EarlyFlush() {}

    static CrashStateExaminer examiner(String test) {
        CrashStateExaminer usual = new CrashStateExaminer(test);
        return new CrashStateExaminer(test, (setup, given) -> usual.question().apply(setup, stretched(given)));
    }

    /** If the last checkpoint is a whole one, it becomes a START_CKPT whose END_CKPT ends the log. Any other state gives an empty log. */
    private static Given stretched(Given given) {
        List<LogEntry> log = new ArrayList<>(given.log());
        int last = log.size() - 1;
        while (last >= 0 && !(log.get(last).record() instanceof ActiveList)) {
            last--;
        }
        if (last < 0 || !(log.get(last).record() instanceof Checkpoint whole)) {
            return Given.NOTHING;
        }
        log.set(last, new LogEntry(log.get(last).lsn(), new StartCkpt(whole.active())));
        log.add(new LogEntry(
                new Lsn(log.get(log.size() - 1).lsn().value() + Setup.Lsns.DEFAULT.step()), new EndCkpt()));
        return new Given(log, given.master(), given.disk(), given.tables());
    }
}
