package crashlab.writtenlogs.restart;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.writtenlogs.restart.Conventions.WinnerEnd;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Restates the reference's events under a course's conventions. They move, drop and renumber appends; no more. */
public final class CourseEvents {
    private final Conventions conventions;
    private final List<Event> events = new ArrayList<>();
    private final List<Event> postponed = new ArrayList<>();
    private final Map<Lsn, Lsn> renumbered = new HashMap<>();
    private final Set<Lsn> dropped = new HashSet<>();
    private Lsn last;
    private boolean inRedo;

    private CourseEvents(Conventions conventions, Lsn last) {
        this.conventions = conventions;
        this.last = last;
    }

    /** The events of a restart on this log. */
    public static List<Event> of(List<LogEntry> log, List<Event> reference, Conventions conventions) {
        Lsn last = log.isEmpty() ? Lsn.NONE : log.get(log.size() - 1).lsn();
        CourseEvents course = new CourseEvents(conventions, last);
        Phase phase = Phase.OPEN;
        for (Event event : reference) {
            phase = event instanceof Event.Began began ? began.phase() : phase;
            if (phase == Phase.REDO && event instanceof Event.Finished) {
                course.postponed.forEach(course::add);
            }
            if (phase != Phase.CLOSING_PASS || course.keepsInClosingPass(event)) {
                course.add(event);
            }
        }
        return course.events;
    }

    private boolean keepsInClosingPass(Event event) {
        if (event instanceof Event.Appended it && it.record() instanceof Abort abort && !conventions.loserAbort()) {
            // Whatever pointed at the ABORT points at the record before it.
            renumbered.put(it.lsn(), abort.prevLsn());
            dropped.add(it.lsn());
            return false;
        }
        boolean end = event instanceof Event.Appended it && it.record() instanceof End;
        boolean leaves = event instanceof Event.TxnRow row && row.row() == null;
        if ((end || leaves) && conventions.winnerEnd() == WinnerEnd.AFTER_REDO) {
            postponed.add(event);
            return false;
        }
        return !end || conventions.winnerEnd() != WinnerEnd.NEVER;
    }

    private void add(Event event) {
        if (event instanceof Event.Appended it) {
            last = new Lsn(last.value() + conventions.lsnStep());
            renumbered.put(it.lsn(), last);
            events.add(new Event.Appended(last, Pointers.replaced(it.record(), this::shown)));
        } else if (event instanceof Event.TxnRow it && it.row() != null) {
            events.add(new Event.TxnRow(
                    it.txn(), new TxnEntry(it.row().status(), shown(it.row().lastLsn()))));
        } else if (event instanceof Event.PageRow it && it.recLsn() != null) {
            events.add(new Event.PageRow(it.page(), shown(it.recLsn())));
        } else if (event instanceof Event.PageLsnSet it) {
            events.add(new Event.PageLsnSet(it.page(), shown(it.lsn())));
        } else if (event instanceof Event.LogRead it) {
            // Redo may or may not scan on into what the closing pass appended; there is nothing to redo in it.
            boolean appendedNow = renumbered.containsKey(it.lsn());
            if (!dropped.contains(it.lsn()) && !(appendedNow && inRedo)) {
                events.add(new Event.LogRead(shown(it.lsn())));
            }
        } else {
            inRedo = event instanceof Event.Began began ? began.phase() == Phase.REDO : inRedo;
            events.add(event);
        }
    }

    private Lsn shown(Lsn lsn) {
        return renumbered.getOrDefault(lsn, lsn);
    }
}
