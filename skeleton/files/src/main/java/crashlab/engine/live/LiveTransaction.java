package crashlab.engine.live;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.db.LockManager.Lock;
import crashlab.engine.db.Transaction;
import crashlab.engine.file.DatabaseFolder;
import crashlab.engine.live.RolledBackException.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A transaction of a {@link LiveDatabase}, for one thread at a time. A read or write waits for its lock, and throws
 * {@link RolledBackException} if it is a deadlock's victim. Closing aborts the transaction unless it is over.
 */
public final class LiveTransaction implements AutoCloseable {
    private record Check(String name, BooleanSupplier holds) {}

    private final Core core;
    private final TxnId id;
    private final Transaction txn;
    private final List<Check> checks = new ArrayList<>();
    private final List<String> savepoints = new ArrayList<>();
    private boolean over;

    LiveTransaction(Core core, TxnId id) {
        this.core = core;
        this.id = id;
        this.txn = core.database.begin(id);
        core.waits.began(id);
    }

    public TxnId id() {
        return id;
    }

    public Bytes read(PageId page, int offset, int length) {
        lock(page, offset, length, false);
        return core.latch.call(() -> txn.read(page, offset, length));
    }

    public void write(PageId page, int offset, Bytes bytes) {
        lock(page, offset, bytes.length(), true);
        core.latch.run(() -> txn.write(page, offset, bytes));
    }

    /** Names this moment. An earlier savepoint of the same name is forgotten. */
    public void savepoint(String name) {
        requireRunning();
        savepoints.remove(name);
        savepoints.add(name);
        core.latch.run(() -> txn.savepoint(name));
    }

    /** Undoes the writes since the savepoint. That savepoint stays, and so do all checks; later ones are forgotten. */
    public void rollbackTo(String name) {
        requireRunning();
        if (!savepoints.contains(name)) {
            throw new IllegalArgumentException(id + " has no savepoint " + name);
        }
        savepoints.subList(savepoints.indexOf(name) + 1, savepoints.size()).clear();
        core.latch.run(() -> txn.rollbackTo(name));
    }

    /** Adds a condition that must hold at commit. It may read through this transaction. */
    public void checkAtCommit(String name, BooleanSupplier holds) {
        requireRunning();
        checks.add(new Check(name, holds));
    }

    /**
     * Runs the checks and commits. When this returns, the writes survive any crash.
     *
     * @throws RolledBackException if a check is false or throws
     */
    public void commit() {
        requireRunning();
        // By index, since a check may add another.
        for (int index = 0; index < checks.size(); index++) {
            require(checks.get(index));
        }
        requireRunning();
        over = true;
        long ticket = core.latch.call(() -> {
            core.commitLocks.committing(id);
            txn.commit();
            return core.devices.force.ticket();
        });
        try {
            core.devices.force.await(ticket);
        } catch (RuntimeException | Error e) {
            throw core.latch.stop(e);
        }
        end(() -> core.commitLocks.durable(id, core.database.locks()));
    }

    public void abort() {
        requireRunning();
        over = true;
        end(txn::abort);
    }

    @Override
    public void close() {
        if (!over) {
            abort();
        }
    }

    private void end(Runnable first) {
        boolean checkpointDue = core.latch.call(() -> {
            first.run();
            txn.end();
            core.waits.ended(id);
            return core.checkpointer.isDue();
        });
        if (checkpointDue) {
            core.checkpointer.take();
        }
    }

    private void require(Check check) {
        RuntimeException thrown = null;
        try {
            if (check.holds().getAsBoolean()) {
                return;
            }
        } catch (RuntimeException e) {
            if (over) {
                throw e;
            }
            thrown = e;
        }
        close();
        throw new RolledBackException(id, Reason.CHECK_FAILED, "the check '" + check.name() + "' failed", thrown);
    }

    // The caller's mistakes are refused here: under the latch they would stop the database.
    private void lock(PageId page, int offset, int length, boolean exclusive) {
        requireRunning();
        DatabaseFolder.requireInRange(page);
        int pageSize = core.devices.data.pageSize();
        if (offset < 0 || length < 1 || offset > pageSize - length) {
            throw new IllegalArgumentException(
                    length + " bytes at offset " + offset + " are not on a page of " + pageSize);
        }
        Lock lock = new Lock(id, page, offset, offset + length, exclusive);
        core.latch.call(() -> core.waits.acquire(lock)).ifPresent(reason -> {
            abort();
            String why = reason == Reason.DEADLOCK ? "it was in a deadlock" : "it was interrupted";
            throw new RolledBackException(id, reason, why + " while waiting for " + page, null);
        });
    }

    private void requireRunning() {
        if (over) {
            throw new IllegalStateException(id + " has committed or was rolled back");
        }
    }
}
