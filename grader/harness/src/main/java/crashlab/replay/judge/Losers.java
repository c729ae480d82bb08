package crashlab.replay.judge;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Update;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The losers of a run's restart that have not ended. There are none until its undo or relock begins. */
public final class Losers {
    private final Map<TxnId, TxnHistory> atRestart = new TreeMap<>();

    // It may still hold updates that have been undone since.
    private final NavigableMap<Lsn, Update> updates = new TreeMap<>();

    Losers() {}

    void add(TxnId txn, TxnHistory loser) {
        atRestart.put(txn, loser);
        updates.putAll(loser.standingUpdates());
    }

    public List<TxnId> all() {
        return atRestart.keySet().stream().filter(this::contains).toList();
    }

    public boolean contains(TxnId txn) {
        TxnHistory loser = atRestart.get(txn);
        return loser != null && !loser.ended();
    }

    /** The newest update that any of them has left to undo. */
    public Optional<LogEntry> newestUpdate() {
        while (!updates.isEmpty()) {
            Map.Entry<Lsn, Update> newest = updates.lastEntry();
            TxnHistory loser =
                    Objects.requireNonNull(atRestart.get(newest.getValue().txn()));
            if (!loser.ended() && loser.standingUpdates().containsKey(newest.getKey())) {
                return Optional.of(new LogEntry(newest.getKey(), newest.getValue()));
            }
            updates.pollLastEntry();
        }
        return Optional.empty();
    }
}
