package crashlab.replay.explore;

import crashlab.replay.trace.Life;
import crashlab.replay.trace.Trace;

/** One life and what came of it. */
public record Run(Life life, Trace trace) {}
