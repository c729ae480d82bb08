package crashlab.replay.judge;

import crashlab.replay.trace.Event;

/** Looks at each event of a run before the {@link History} takes it in, and throws a {@link Violation} to object. */
public interface Check {
    void see(Event event);

    /** Whether it keeps anything from one call to the next. If not, it is spared calls that are known to be sound. */
    default boolean remembers() {
        return true;
    }

    /** A check that keeps nothing from one call to the next. */
    interface OfOneCall extends Check {
        @Override
        default boolean remembers() {
            return false;
        }
    }
}
