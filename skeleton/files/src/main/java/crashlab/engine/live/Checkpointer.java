package crashlab.engine.live;

import crashlab.engine.Lsn;
import crashlab.engine.db.Database;
import crashlab.engine.device.LogDevice;
import java.util.concurrent.locks.ReentrantLock;

/** Takes fuzzy checkpoints, one at a time. Other transactions run between the three calls. */
final class Checkpointer {
    private final Latch latch;
    private final Database database;
    private final LogDevice log;
    private final long interval;
    private final ReentrantLock underWay = new ReentrantLock();
    private long lastAt;

    Checkpointer(Latch latch, Database database, LogDevice log, long interval) {
        this.latch = latch;
        this.database = database;
        this.log = log;
        this.interval = interval;
        this.lastAt = Math.max(0, database.log().readMaster().value());
    }

    /** The caller holds the latch. */
    boolean isDue() {
        return log.size() - lastAt >= interval && !underWay.isLocked();
    }

    void take() {
        underWay.lock();
        try {
            latch.run(() -> {
                writeStalePages();
                lastAt = log.size();
                database.forward().beginCheckpoint();
            });
            latch.run(() -> database.forward().snapshotTables());
            latch.run(() -> database.forward().endCheckpoint());
        } finally {
            underWay.unlock();
        }
    }

    // A page that is never evicted would hold redo's start back for ever.
    private void writeStalePages() {
        Lsn previous = database.log().readMaster();
        database.dirtyPages().snapshot().forEach((page, recLsn) -> {
            if (recLsn.isBefore(previous)) {
                database.pool().flush(page);
            }
        });
    }
}
