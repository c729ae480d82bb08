package crashlab.replay.judge;

import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.RecordedRun;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A broken rule, with the one run that shows it.
 *
 * @param scenario a scenario with fixed crash points that ends at the wrong step
 * @param runs its runs; the finding is in the last
 * @param sizeHint which size or large number the failure hangs on, in words; empty if none
 * @param shrunkFrom the failure as the test met it, if it has been shrunk since
 */
public record Failure(
        Scenario scenario,
        List<RecordedRun> runs,
        Finding finding,
        String sizeHint,
        @Nullable Failure shrunkFrom) {
    public Failure withSizeHint(String words) {
        return new Failure(scenario, runs, finding, words, shrunkFrom);
    }

    public Failure asShrunkFrom(Failure found) {
        return new Failure(scenario, runs, finding, sizeHint, found);
    }

    public RecordedRun lastRun() {
        return runs.get(runs.size() - 1);
    }

    /** The log as it stood at the wrong step. */
    public List<LogEntry> log() {
        List<LogEntry> log = new ArrayList<>(lastRun().run().start().log());
        List<Event> events = lastRun().trace().events();
        for (Event event : events.subList(0, Math.min(events.size(), finding.event() + 1))) {
            if (event instanceof Event.Appended appended) {
                log.add(new LogEntry(appended.lsn(), appended.record()));
            }
        }
        return log;
    }

    /** Whether the student's code wrote to the log, a page or a table. The rest of a trace is the engine's doing. */
    public boolean showsWork() {
        if (shrunkFrom != null) {
            // Shrinking takes away the steps that went right.
            return shrunkFrom.showsWork();
        }
        boolean ofLogManager = scenario.setup().test().equals(LogChecks.TEST);
        Phase phase = Phase.OPEN;
        List<Event> events = lastRun().trace().events();
        int wrong = Math.min(finding.event(), events.size());
        // A record with a wrong field is work too. Any other step that is refused may be padding.
        boolean wrongRecord = wrong < events.size()
                && events.get(wrong) instanceof Event.Appended it
                && it.record() instanceof TxnRecord;
        for (Event event : events.subList(0, wrong + (wrongRecord ? 1 : 0))) {
            phase = event instanceof Event.Began began ? began.phase() : phase;
            boolean fillsTable =
                    phase == Phase.ANALYSIS && (event instanceof Event.TxnRow || event instanceof Event.PageRow);
            if (ofLogManager
                    ? event.changesDisk()
                    : event instanceof Event.Appended || event instanceof Event.Changed || fillsTable) {
                return true;
            }
        }
        return false;
    }
}
