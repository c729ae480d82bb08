package crashlab.methods.aries;

import crashlab.engine.TxnId;
import crashlab.engine.db.Database;
import crashlab.engine.recovery.EarlyOpening;
import crashlab.replay.run.Machine;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plays the part of a restart that follows redo when the database opens early. */
final class EarlyOpener {
    private final Machine machine;
    private final Database database;
    private final Deque<TxnId> losers;
    private @Nullable EarlyOpening opening;

    EarlyOpener(Machine machine, Database database) {
        this.machine = machine;
        this.database = database;
        this.losers = new ArrayDeque<>(database.transactions().snapshot().keySet());
    }

    void relock() {
        opening = machine.create(Aries.EARLY_OPENING, EarlyOpening.class, database);
        opening.relock((loser, page, offset, length) -> {
            machine.recorder()
                    .add(new Event.Relocked(
                            Objects.requireNonNull(loser, "loser is null"),
                            Objects.requireNonNull(page, "page is null"),
                            offset,
                            length));
            database.locks().lockExclusive(loser, page, offset, length);
        });
    }

    /** One step, or all that are left. With no loser left, nothing happens. */
    void undo(boolean toTheEnd) {
        while (hasLosers()) {
            machine.phase(Phase.UNDO_STEP, Objects.requireNonNull(opening)::undoStep);
            if (!toTheEnd) {
                return;
            }
        }
    }

    private boolean hasLosers() {
        while (!losers.isEmpty() && !database.transactions().contains(losers.element())) {
            losers.remove();
        }
        return !losers.isEmpty();
    }
}
