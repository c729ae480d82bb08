package crashlab.replay.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a run yielded: its events, the fault that ended it if any, and what the student printed. */
public record Trace(List<Event> events, @Nullable Fault fault, String output) {}
