package crashlab.replay.judge;

import crashlab.replay.trace.Event;

/** Looks at each event of a run before the {@link History} takes it in, and throws a {@link Violation} to object. */
public interface Check {
    void see(Event event);
}
