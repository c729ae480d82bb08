package crashlab.replay.scenario;

/**
 * The machine that a scenario runs on.
 *
 * @param test which of the student's parts run; the method supplies stand-ins for the others
 * @param eagerFlusher whether a background flush follows every append
 */
public record Setup(ScenarioMethod method, String test, int poolFrames, int pageSize, boolean eagerFlusher, Lsns lsns) {
    /** The kind of test that runs every part of a solution together. */
    public static final String CRASH_TEST = "crash";

    public static final int MIN_POOL_FRAMES = 2;
    public static final int DEFAULT_PAGE_SIZE = 64;
    public static final int MAX_PAGE_SIZE = 100_000;

    /** How the stand-in log numbers its records. */
    public record Lsns(long first, long step) {
        public static final Lsns DEFAULT = new Lsns(0, 10);
    }

    public Setup(ScenarioMethod method, String test, int poolFrames, int pageSize, boolean eagerFlusher) {
        this(method, test, poolFrames, pageSize, eagerFlusher, Lsns.DEFAULT);
    }

    public static Setup of(ScenarioMethod method, String test) {
        return new Setup(method, test, MIN_POOL_FRAMES, DEFAULT_PAGE_SIZE, false);
    }

    public Setup withTest(String newTest) {
        return new Setup(method, newTest, poolFrames, pageSize, eagerFlusher, lsns);
    }

    public Setup withPoolFrames(int frames) {
        return new Setup(method, test, frames, pageSize, eagerFlusher, lsns);
    }

    public Setup withPageSize(int bytes) {
        return new Setup(method, test, poolFrames, bytes, eagerFlusher, lsns);
    }

    public Setup withEagerFlusher(boolean eager) {
        return new Setup(method, test, poolFrames, pageSize, eager, lsns);
    }

    public Setup withLsns(Lsns newLsns) {
        return new Setup(method, test, poolFrames, pageSize, eagerFlusher, newLsns);
    }
}
