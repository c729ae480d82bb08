package crashlab.replay.workload;

/**
 * The shape of a random workload.
 *
 * @param concurrent the most transactions that are open at once
 * @param savepoints how often to set or roll back to a savepoint, against 10 for a write
 * @param checkpoints how often to take the next step of a checkpoint
 * @param pageFlushes how often the pool writes a page of its own accord
 * @param wholeCheckpoints how often a classic method takes a checkpoint in one call
 * @param operations how often to insert or delete a record of the record file
 * @param haste how many times more often than usual a transaction commits, aborts or ends
 */
public record Mix(
        int steps,
        int concurrent,
        int pages,
        int savepoints,
        int checkpoints,
        int pageFlushes,
        int wholeCheckpoints,
        int operations,
        int haste) {
    /** A little of everything. */
    public static Mix of(int steps) {
        return new Mix(steps, 3, 4, 4, 4, 2, 0, 0, 1);
    }

    /** One transaction at a time on one page, with writes and the steps that finish it. */
    public static Mix plain(int steps) {
        return new Mix(steps, 1, 1, 0, 0, 0, 0, 0, 1);
    }

    public Mix withSteps(int count) {
        return new Mix(
                count, concurrent, pages, savepoints, checkpoints, pageFlushes, wholeCheckpoints, operations, haste);
    }

    public Mix withSavepoints(int weight) {
        return new Mix(steps, concurrent, pages, weight, checkpoints, pageFlushes, wholeCheckpoints, operations, haste);
    }

    public Mix withCheckpoints(int weight) {
        return new Mix(steps, concurrent, pages, savepoints, weight, pageFlushes, wholeCheckpoints, operations, haste);
    }

    public Mix withPageFlushes(int weight) {
        return new Mix(steps, concurrent, pages, savepoints, checkpoints, weight, wholeCheckpoints, operations, haste);
    }

    public Mix withWholeCheckpoints(int weight) {
        return new Mix(steps, concurrent, pages, savepoints, checkpoints, pageFlushes, weight, operations, haste);
    }

    public Mix withOperations(int weight) {
        return new Mix(steps, concurrent, pages, savepoints, checkpoints, pageFlushes, wholeCheckpoints, weight, haste);
    }

    public Mix withHaste(int times) {
        return new Mix(
                steps, concurrent, pages, savepoints, checkpoints, pageFlushes, wholeCheckpoints, operations, times);
    }

    public Mix among(int transactions, int pageCount) {
        return new Mix(
                steps,
                transactions,
                pageCount,
                savepoints,
                checkpoints,
                pageFlushes,
                wholeCheckpoints,
                operations,
                haste);
    }
}
