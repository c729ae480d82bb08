package crashlab.engine.live;

import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.db.LockManager;
import crashlab.engine.live.RolledBackException.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;

/** Puts requests to a {@link LockWaits}, each on its own thread. A call returns when no thread can go further. */
final class Waiters implements AutoCloseable {
    /** What became of a transaction's last request. */
    enum State {
        WAITING,
        GRANTED,
        DEADLOCK,
        INTERRUPTED,
        STOPPED
    }

    record Request(int txn, int page, int offset, int length, boolean exclusive) {}

    final Latch latch = new Latch();
    final LockManager locks = new LockManager();
    final LockWaits waits = new LockWaits(latch, locks);

    private final Map<Integer, State> states = new TreeMap<>();
    private final Map<Integer, Thread> threads = new TreeMap<>();

    void ask(Request request) {
        Semaphore underLatch = new Semaphore(0);
        Thread thread = new Thread(() -> {
            try {
                latch.run(() -> {
                    note(request.txn(), State.WAITING);
                    underLatch.release();
                    note(request.txn(), acquire(request));
                });
            } catch (DatabaseStoppedException e) {
                note(request.txn(), State.STOPPED);
                underLatch.release();
            }
        });
        threads.put(request.txn(), thread);
        thread.setDaemon(true);
        thread.start();
        underLatch.acquireUninterruptibly();
        settle();
    }

    void end(int txn) {
        latch.run(() -> {
            locks.releaseAll(new TxnId(txn));
            waits.ended(new TxnId(txn));
        });
        synchronized (this) {
            states.remove(txn);
        }
        settle();
    }

    void interrupt(int txn) {
        threads.get(txn).interrupt();
        join(threads.get(txn));
        settle();
    }

    synchronized Map<Integer, State> states() {
        return new TreeMap<>(states);
    }

    List<Integer> in(State state) {
        List<Integer> txns = new ArrayList<>();
        states().forEach((txn, its) -> {
            if (its == state) {
                txns.add(txn);
            }
        });
        return txns;
    }

    // The latch is fair, so every thread that was woken before one turn at it has run before the next.
    void settle() {
        try {
            Map<Integer, State> before;
            do {
                before = latch.call(this::states);
            } while (!before.equals(latch.call(this::states)));
        } catch (DatabaseStoppedException e) {
            threads.values().forEach(Waiters::join);
        }
    }

    @Override
    public void close() {
        latch.close();
        settle();
    }

    private State acquire(Request request) {
        TxnId txn = new TxnId(request.txn());
        waits.began(txn);
        PageId page = new PageId(request.page());
        Optional<Reason> refusal = waits.acquire(new LockManager.Lock(
                txn, page, request.offset(), request.offset() + request.length(), request.exclusive()));
        if (refusal.equals(Optional.of(Reason.INTERRUPTED)) && !Thread.interrupted()) {
            throw new AssertionError("the interrupt flag was lost");
        }
        return refusal.map(reason -> State.valueOf(reason.name())).orElse(State.GRANTED);
    }

    private synchronized void note(int txn, State state) {
        states.put(txn, state);
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new AssertionError("a waiter was never woken", e);
        }
    }
}
