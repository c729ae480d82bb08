package crashlab.replay.scenario;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The bytes that the standing updates of a given log hold, as it is read from its start. */
public final class LocksInLog {
    private final Map<Cell, Deque<Held>> holders = new HashMap<>();

    /** One update's bytes. */
    public record Held(Lsn lsn, TxnId txn, PageId page, int offset, int length) {
        private List<Cell> cells() {
            return Cell.covering(page, offset, length);
        }
    }

    /** An update of another transaction that holds one of these bytes. */
    public Optional<Held> inTheWayOf(Held update) {
        return update.cells().stream()
                .flatMap(cell -> Stream.ofNullable(holdersOf(cell).peek()))
                .filter(other -> !other.txn().equals(update.txn()))
                .findFirst();
    }

    public void take(Held update) {
        inTheWayOf(update).ifPresent(other -> {
            throw Impossibility.ofRecord(
                    update.lsn(),
                    update.txn() + " writes a byte that " + other.txn() + " has locked since " + other.lsn());
        });
        update.cells().forEach(cell -> holdersOf(cell).push(update));
    }

    public void release(Held update) {
        update.cells().forEach(cell -> holdersOf(cell).remove(update));
    }

    private Deque<Held> holdersOf(Cell cell) {
        return holders.computeIfAbsent(cell, unused -> new ArrayDeque<>());
    }
}
