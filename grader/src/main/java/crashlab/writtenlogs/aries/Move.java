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
record Move(Phase phase, Kind kind, @Nullable LogEntry entry, List<Event> events) {
    /** What set it off. */
    enum Kind {
        BEGIN,
        READ,
        APPEND,
        TABLE
    }

    /** Splits a restart's events. The list ends early where undo reads a record that is not in the log. */
    static List<Move> split(List<Event> events, List<LogEntry> log) {
        Map<Lsn, LogEntry> byLsn = new HashMap<>();
        log.forEach(entry -> byLsn.put(entry.lsn(), entry));
        List<Move> moves = new ArrayList<>();
        Move move = new Move(Phase.OPEN, Kind.BEGIN, null, new ArrayList<>());
        for (Event event : events) {
            if (event instanceof Event.Began began && began.phase() != Phase.OPEN) {
                move = new Move(began.phase(), Kind.BEGIN, null, new ArrayList<>());
            } else if (event instanceof Event.LogRead read && byLsn.containsKey(read.lsn())) {
                move = new Move(move.phase, Kind.READ, byLsn.get(read.lsn()), new ArrayList<>());
            } else if (event instanceof Event.LogRead && move.phase == Phase.UNDO) {
                break;
            } else if (event instanceof Event.Appended appended) {
                LogEntry entry = new LogEntry(appended.lsn(), appended.record());
                byLsn.put(entry.lsn(), entry);
                move = entry.record() instanceof Clr
                        ? move
                        : new Move(move.phase, Kind.APPEND, entry, new ArrayList<>());
            } else if (event instanceof Event.TxnRow row
                    && move.phase == Phase.CLOSING_PASS
                    && !move.appendsFor(row.txn())) {
                move = new Move(move.phase, Kind.TABLE, null, new ArrayList<>());
            }
            if (move.events.isEmpty() && move.phase != Phase.OPEN) {
                moves.add(move);
            }
            move.events.add(event);
        }
        return moves;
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
