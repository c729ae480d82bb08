package crashlab.engine.recovery;

import crashlab.engine.buffer.BufferPool;
import crashlab.engine.lock.Locks;
import crashlab.engine.log.LogManager;
import crashlab.engine.table.DirtyPageTable;
import crashlab.engine.table.TransactionTable;

/** The volatile parts of one running database. After a crash the engine builds a new one, with empty tables. */
public interface RecoveryContext {
    LogManager log();

    BufferPool pool();

    Locks locks();

    TransactionTable transactions();

    DirtyPageTable dirtyPages();
}
