package crashlab.replay.scenario;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The bytes that the standing updates of a given log hold, as it is read from its start. */
public final class LocksInLog {
    private final Map<Cell, Deque<LoggedWrite>> holders = new HashMap<>();

    /** An update of another transaction that holds one of these bytes. */
    public Optional<LoggedWrite> inTheWayOf(LoggedWrite update) {
        return update.cells().stream()
                .flatMap(cell -> Stream.ofNullable(holdersOf(cell).peek()))
                .filter(other -> !other.txn().equals(update.txn()))
                .findFirst();
    }

    public void take(LoggedWrite update) {
        inTheWayOf(update).ifPresent(other -> {
            throw Impossibility.ofRecord(
                    update.lsn(),
                    update.txn() + " writes a byte that " + other.txn() + " has locked since " + other.lsn());
        });
        update.cells().forEach(cell -> holdersOf(cell).push(update));
    }

    public void release(LoggedWrite update) {
        update.cells().forEach(cell -> holdersOf(cell).remove(update));
    }

    private Deque<LoggedWrite> holdersOf(Cell cell) {
        return holders.computeIfAbsent(cell, unused -> new ArrayDeque<>());
    }
}
