package crashlab.replay.run;

import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Run;

/**
 * How much a run may do before it counts as endless. The limits grow with the scenario, and leave room for a
 * solution that takes quadratic time.
 *
 * @param steps method calls and loop rounds in student code
 * @param events appends, disk operations, page operations and table changes
 */
record Budget(long steps, long events) {
    private static final long LARGEST_SIZE_SQUARED = 2_500;
    private static final int SMALL_FRAME_BYTES = 25;
    // Before, after, and in a CLR.
    private static final long IMAGES_OF_A_WRITE = 3;
    // A log manager may write a large record in small blocks, and sync each.
    private static final int BYTES_FOR_AN_EVENT = 16;

    static Budget of(Run run) {
        long bytes = run.start().disk().log().length();
        long size = run.steps().size() + run.start().log().size() + bytes / SMALL_FRAME_BYTES;
        for (Step step : run.steps()) {
            bytes += step instanceof Step.AppendLarge large ? large.bytes() : 0;
            bytes += step instanceof Step.Write write ? IMAGES_OF_A_WRITE * write.length() : 0;
        }
        long squared = Math.min(size, LARGEST_SIZE_SQUARED) * Math.min(size, LARGEST_SIZE_SQUARED);
        return new Budget(
                200_000 + 5_000 * size + 100 * squared + 100 * bytes, 2_000 + 100 * size + bytes / BYTES_FOR_AN_EVENT);
    }
}
