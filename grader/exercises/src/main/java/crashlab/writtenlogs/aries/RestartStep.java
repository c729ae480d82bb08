package crashlab.writtenlogs.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a restart does, as a person would count it: a record read, with all that follows from it.
 *
 * @param entry the record that it is about; null when a phase begins or only a table changes
 */
record RestartStep(Phase phase, Cause cause, @Nullable LogEntry entry, List<Event> events) {
    /** What set it off. */
    enum Cause {
        BEGIN,
        READ,
        APPEND,
        TABLE
    }

    /** Splits a restart's events. The list ends early where undo reads a record that is not in the log. */
    static List<RestartStep> split(List<Event> events, List<LogEntry> log) {
        Map<Lsn, LogEntry> byLsn = new HashMap<>();
        log.forEach(entry -> byLsn.put(entry.lsn(), entry));
        List<RestartStep> steps = new ArrayList<>();
        RestartStep step = new RestartStep(Phase.OPEN, Cause.BEGIN, null, new ArrayList<>());
        for (Event event : events) {
            if (event instanceof Event.Began began && began.phase() != Phase.OPEN) {
                step = new RestartStep(began.phase(), Cause.BEGIN, null, new ArrayList<>());
            } else if (event instanceof Event.LogRead read && byLsn.containsKey(read.lsn())) {
                step = new RestartStep(step.phase, Cause.READ, byLsn.get(read.lsn()), new ArrayList<>());
            } else if (event instanceof Event.LogRead && step.phase == Phase.UNDO) {
                break;
            } else if (event instanceof Event.Appended appended) {
                LogEntry entry = new LogEntry(appended.lsn(), appended.record());
                byLsn.put(entry.lsn(), entry);
                step = entry.record() instanceof Clr
                        ? step
                        : new RestartStep(step.phase, Cause.APPEND, entry, new ArrayList<>());
            } else if (event instanceof Event.TxnRow row
                    && step.phase == Phase.CLOSING_PASS
                    && !step.appendsFor(row.txn())) {
                step = new RestartStep(step.phase, Cause.TABLE, null, new ArrayList<>());
            }
            if (step.events.isEmpty() && step.phase != Phase.OPEN) {
                steps.add(step);
            }
            step.events.add(event);
        }
        return steps;
    }

    private boolean appendsFor(TxnId txn) {
        return entry != null
                && entry.record() instanceof TxnRecord record
                && record.txn().equals(txn);
    }

    Optional<LogEntry> appended() {
        return all(Event.Appended.class)
                .map(it -> new LogEntry(it.lsn(), it.record()))
                .findFirst();
    }

    <T extends Event> Stream<T> all(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast);
    }
}
