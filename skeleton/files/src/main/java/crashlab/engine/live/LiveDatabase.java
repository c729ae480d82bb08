package crashlab.engine.live;

import crashlab.engine.file.DatabaseFolder;
import java.nio.file.Path;

/** A database on files that many threads use at once. Its recovery code gets one call at a time. */
public final class LiveDatabase implements AutoCloseable {
    private final DatabaseFolder folder;
    private final Core core;

    private LiveDatabase(DatabaseFolder folder, Core core) {
        this.folder = folder;
        this.core = core;
    }

    /** Opens and recovers the database in the folder, or creates one if the folder is empty or absent. */
    public static LiveDatabase open(Path folder, RecoveryCode code, Settings settings) {
        return open(DatabaseFolder.open(folder, settings.pageSize()), code, settings);
    }

    /** Recovers the database on open files. It closes them when it is closed, or fails to start. */
    public static LiveDatabase open(DatabaseFolder folder, RecoveryCode code, Settings settings) {
        try {
            return new LiveDatabase(folder, new Core(folder, code, settings));
        } catch (RuntimeException | Error e) {
            folder.close();
            throw e;
        }
    }

    public LiveTransaction begin() {
        return core.latch.call(() -> new LiveTransaction(core, folder.newTxnId()));
    }

    /** Takes a checkpoint now. The engine also takes them as the log grows. */
    public void checkpoint() {
        core.checkpointer.take();
    }

    /** How often the log was really forced since the database was opened. */
    public long logForces() {
        return core.devices.force.forces();
    }

    /** Stops as a crash would, but lets commits that are waiting become durable. The next opening recovers. */
    @Override
    public void close() {
        try (folder) {
            if (core.latch.close()) {
                core.devices.awaitRequestedForces();
            }
        }
    }
}
