package crashlab.engine.live;

/**
 * How a database runs.
 *
 * @param pageSize fixed when the database is created
 * @param checkpointBytes how much the log grows between two checkpoints
 */
public record Settings(int pageSize, int poolFrames, long checkpointBytes) {
    public static final Settings DEFAULT = new Settings(4096, 1024, 1 << 20);

    public Settings {
        if (poolFrames < 2) {
            throw new IllegalArgumentException("the pool needs at least 2 frames, not " + poolFrames);
        }
        if (checkpointBytes < 1) {
            throw new IllegalArgumentException("checkpoints must be at least 1 byte apart, not " + checkpointBytes);
        }
    }
}
