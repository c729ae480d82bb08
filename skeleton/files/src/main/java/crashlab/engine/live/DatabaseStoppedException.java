package crashlab.engine.live;

import crashlab.engine.file.StorageException;

/**
 * The database is closed, or a disk or the recovery code has failed, so that memory can no longer be trusted. Open
 * the folder again to recover. A commit that throws this may or may not have happened.
 */
public final class DatabaseStoppedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    DatabaseStoppedException() {
        super("the database is closed");
    }

    DatabaseStoppedException(Throwable cause) {
        super("the database has stopped: " + (cause instanceof StorageException ? cause.getMessage() : cause), cause);
    }
}
