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
        while (shared < most && Objects.equals(events.get(shared), other.events.get(shared))) {
            shared++;
        }
        return shared;
    }
}
