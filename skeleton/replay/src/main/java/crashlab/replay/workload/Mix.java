package crashlab.replay.workload;

/**
 * The shape of a random workload.
 *
 * @param concurrent the most transactions that are open at once
 * @param savepoints how often to set or roll back to a savepoint, against 10 for a write
 * @param checkpoints how often to take the next step of a checkpoint
 * @param pageFlushes how often the pool writes a page of its own accord
 */
public record Mix(int steps, int concurrent, int pages, int savepoints, int checkpoints, int pageFlushes) {
    /** A little of everything. */
    public static Mix of(int steps) {
        return new Mix(steps, 3, 4, 4, 4, 2);
    }

    public Mix withSavepoints(int weight) {
        return new Mix(steps, concurrent, pages, weight, checkpoints, pageFlushes);
    }

    public Mix withCheckpoints(int weight) {
        return new Mix(steps, concurrent, pages, savepoints, weight, pageFlushes);
    }

    public Mix withPageFlushes(int weight) {
        return new Mix(steps, concurrent, pages, savepoints, checkpoints, weight);
    }

    public Mix among(int transactions, int pageCount) {
        return new Mix(steps, transactions, pageCount, savepoints, checkpoints, pageFlushes);
    }
}
