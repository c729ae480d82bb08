package crashlab.replay.explore;

import crashlab.engine.log.LogEntry;
import crashlab.replay.judge.Finding;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.trace.Event;
import java.util.ArrayList;
import java.util.List;

/**
 * A broken rule, with the one run that shows it.
 *
 * @param scenario a scenario with fixed crash points that ends at the wrong step
 * @param runs its lives; the finding is in the last
 */
public record Failure(Scenario scenario, List<Run> runs, Finding finding) {
    public Run lastRun() {
        return runs.get(runs.size() - 1);
    }

    /** The log as it stood at the wrong step. */
    public List<LogEntry> log() {
        List<LogEntry> log = new ArrayList<>(lastRun().life().start().log());
        List<Event> events = lastRun().trace().events();
        for (Event event : events.subList(0, Math.min(events.size(), finding.event() + 1))) {
            if (event instanceof Event.Appended appended) {
                log.add(new LogEntry(appended.lsn(), appended.record()));
            }
        }
        return log;
    }
}
