package crashlab.replay.scenario;

/**
 * The machine that a scenario runs on.
 *
 * @param test which of the student's parts run; the method supplies stand-ins for the others
 * @param eagerFlusher whether a background flush follows every append
 */
public record Setup(ScenarioMethod method, String test, int poolFrames, int pageSize, boolean eagerFlusher) {
    /** The kind of test that runs every part of a solution together. */
    public static final String CRASH_TEST = "crash";

    public static final int MIN_POOL_FRAMES = 2;
    public static final int DEFAULT_PAGE_SIZE = 64;

    public static Setup of(ScenarioMethod method, String test) {
        return new Setup(method, test, MIN_POOL_FRAMES, DEFAULT_PAGE_SIZE, false);
    }

    public Setup withTest(String newTest) {
        return new Setup(method, newTest, poolFrames, pageSize, eagerFlusher);
    }

    public Setup withPoolFrames(int frames) {
        return new Setup(method, test, frames, pageSize, eagerFlusher);
    }

    public Setup withEagerFlusher(boolean eager) {
        return new Setup(method, test, poolFrames, pageSize, eager);
    }
}
