package crashlab.replay.trace;

/** A run, with the trace that it yielded. */
public record RecordedRun(Run run, Trace trace) {}
