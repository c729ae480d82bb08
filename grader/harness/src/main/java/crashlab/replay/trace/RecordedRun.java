package crashlab.replay.trace;

/** A run, with the trace that it yielded. */
public record RecordedRun(Run run, Trace trace) {
    /** The number of events in the first calls that another run made too, from the very same start and alike. */
    @SuppressWarnings("ReferenceEquality") // Equal starts may have different pasts and different answers.
    public int eventsSharedWith(RecordedRun other) {
        if (run.start() != other.run.start()) {
            return 0;
        }
        int steps = run.stepsSharedWith(other.run);
        int shared = trace.eventsSharedWith(other.trace);
        int inWholeCalls = 0;
        for (int index = 0; index < shared; index++) {
            Event event = trace.events().get(index);
            if (event instanceof Event.Began began && began.step() >= steps) {
                break;
            }
            inWholeCalls = event instanceof Event.Finished ? index + 1 : inWholeCalls;
        }
        return inWholeCalls;
    }
}
