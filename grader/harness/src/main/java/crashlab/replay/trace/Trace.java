package crashlab.replay.trace;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that a run yielded: its events, the fault that ended it if any, and what the student printed. */
public record Trace(List<Event> events, @Nullable Fault fault, String output) {
    public static final Trace EMPTY = new Trace(List.of(), null, "");

    /** How many of its first events the other trace starts with too. */
    public int eventsSharedWith(Trace other) {
        int shared = 0;
        int most = Math.min(events.size(), other.events.size());
        while (shared < most && same(events.get(shared), other.events.get(shared))) {
            shared++;
        }
        return shared;
    }

    /** The commonest kinds are spelt out, since a record's own equals is slow until the JVM has warmed up. */
    @SuppressWarnings("ReferenceEquality") // Only a shortcut.
    private static boolean same(Event one, Event other) {
        if (one == other || one.getClass() != other.getClass()) {
            return one == other;
        } else if (one instanceof Event.Began it && other instanceof Event.Began that) {
            return it.step() == that.step() && it.phase() == that.phase();
        } else if (one instanceof Event.Pinned it && other instanceof Event.Pinned that) {
            return it.page().equals(that.page());
        } else if (one instanceof Event.Unpinned it && other instanceof Event.Unpinned that) {
            return it.page().equals(that.page());
        } else if (one instanceof Event.PageLsnSet it && other instanceof Event.PageLsnSet that) {
            return it.page().equals(that.page()) && it.lsn().equals(that.lsn());
        } else if (one instanceof Event.TxnRow it && other instanceof Event.TxnRow that) {
            return it.txn().equals(that.txn()) && Objects.equals(it.row(), that.row());
        }
        return one instanceof Event.Finished || one.equals(other);
    }
}
