package crashlab.engine.live;

import crashlab.engine.db.AriesRestart;
import crashlab.engine.db.Database;
import crashlab.engine.db.EngineObserver;
import crashlab.engine.file.DatabaseFolder;

/** What the transactions of one running database share. Building it runs the restart. */
final class Core {
    final Latch latch = new Latch();
    final CommitLocks commitLocks = new CommitLocks();
    final GroupedDevices devices;
    final Database database;
    final LockWaits waits;
    final Checkpointer checkpointer;

    Core(DatabaseFolder folder, RecoveryCode code, Settings settings) {
        devices = new GroupedDevices(folder);
        database = new Database(
                code.log().apply(devices.log, devices.master),
                devices.data,
                settings.poolFrames(),
                engine -> code.forward().apply(commitLocks.around(engine)),
                EngineObserver.NONE);
        AriesRestart restart = new AriesRestart(database, code.analysis(), code.redo(), code.undo());
        for (AriesRestart.Stage stage : AriesRestart.Stage.values()) {
            restart.run(stage);
        }
        waits = new LockWaits(latch, database.locks());
        checkpointer = new Checkpointer(latch, database, devices.log, settings.checkpointBytes());
    }
}
