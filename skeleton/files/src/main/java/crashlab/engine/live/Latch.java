package crashlab.engine.live;

import java.util.Objects;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread at a time at the pages, the tables and the recovery code. One latch covers all pages, because
 * recovery code may pin any page in any call and is not thread-safe. It is free while a transaction waits for a
 * lock or for its commit's force. Whatever is thrown under it stops the database.
 */
final class Latch {
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Condition changed = lock.newCondition();
    private @Nullable Throwable failure;
    private boolean closed;

    <T> T call(Supplier<T> work) {
        lock.lock();
        try {
            requireRunning();
            return work.get();
        } catch (DatabaseStoppedException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            throw stop(e);
        } finally {
            lock.unlock();
        }
    }

    void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** Gives the latch up until {@link #wakeAll}. The caller holds it. */
    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
    void await() throws InterruptedException {
        changed.await();
        requireRunning();
    }

    void wakeAll() {
        changed.signalAll();
    }

    DatabaseStoppedException stop(Throwable cause) {
        lock.lock();
        try {
            failure = Objects.requireNonNullElse(failure, cause);
            wakeAll();
            return new DatabaseStoppedException(failure);
        } finally {
            lock.unlock();
        }
    }

    /** Stops the database. Returns whether it was running until now. */
    boolean close() {
        lock.lock();
        try {
            boolean wasRunning = !closed && failure == null;
            closed = true;
            wakeAll();
            return wasRunning;
        } finally {
            lock.unlock();
        }
    }

    private void requireRunning() {
        if (failure != null) {
            throw new DatabaseStoppedException(failure);
        } else if (closed) {
            throw new DatabaseStoppedException();
        }
    }
}
