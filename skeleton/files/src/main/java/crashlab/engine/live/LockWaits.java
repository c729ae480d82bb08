package crashlab.engine.live;

import crashlab.engine.TxnId;
import crashlab.engine.db.LockManager;
import crashlab.engine.db.LockManager.Lock;
import crashlab.engine.live.RolledBackException.Reason;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Grants locks first come, first served, and breaks each cycle of waits at its youngest member. A request waits for
 * every holder and every earlier request that it conflicts with. Used under the latch.
 */
final class LockWaits {
    private record Request(Lock lock, Set<TxnId> ahead) {}

    private final Latch latch;
    private final LockManager locks;
    private final Set<TxnId> open = new HashSet<>();
    private final Map<TxnId, Request> queue = new LinkedHashMap<>();
    private final Set<TxnId> victims = new HashSet<>();

    LockWaits(Latch latch, LockManager locks) {
        this.latch = latch;
        this.locks = locks;
    }

    void began(TxnId txn) {
        open.add(txn);
    }

    void ended(TxnId txn) {
        open.remove(txn);
        serveQueue();
    }

    /** Waits until the lock is granted, or returns why the transaction must give up. */
    Optional<Reason> acquire(Lock lock) {
        TxnId txn = lock.txn();
        Request request = new Request(lock, ahead(lock));
        if (grant(request)) {
            return Optional.empty();
        }
        queue.put(txn, request);
        try {
            breakCycles(txn);
            while (queue.containsKey(txn)) {
                locks.blockers(lock).forEach(this::requireOpen);
                latch.await();
            }
            return victims.contains(txn) ? Optional.of(Reason.DEADLOCK) : Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of(Reason.INTERRUPTED);
        } finally {
            victims.remove(txn);
            if (queue.containsKey(txn)) {
                dequeue(txn);
                serveQueue();
            }
        }
    }

    // Queuing behind one that waits for the asker, as a writer does for a reader who upgrades, is a false deadlock.
    private Set<TxnId> ahead(Lock lock) {
        Set<TxnId> ahead = new HashSet<>();
        queue.forEach((txn, earlier) -> {
            if (earlier.lock().conflictsWith(lock)) {
                ahead.add(txn);
            }
        });
        if (!ahead.isEmpty()) {
            ahead.removeAll(waitingFor(lock.txn(), queue.keySet()));
        }
        return ahead;
    }

    // Only a new request can close a cycle. Going from the oldest up spares one whose cycles are broken anyway.
    private void breakCycles(TxnId asker) {
        NavigableSet<TxnId> suspects = waitingFor(asker, queue.keySet());
        if (suspects.contains(asker)) {
            for (TxnId txn : suspects) {
                if (waitingFor(txn, suspects.headSet(txn, true)).contains(txn)) {
                    victims.add(txn);
                    dequeue(txn);
                }
            }
            serveQueue();
        }
    }

    /** Those of {@code among} that wait for the transaction, directly or through each other. */
    private NavigableSet<TxnId> waitingFor(TxnId txn, Set<TxnId> among) {
        NavigableSet<TxnId> found = new TreeSet<>();
        Deque<TxnId> unvisited = new ArrayDeque<>(List.of(txn));
        while (!unvisited.isEmpty()) {
            TxnId blocker = unvisited.remove();
            queue.forEach((waiter, request) -> {
                if (among.contains(waiter) && !found.contains(waiter) && waitsFor(request, blocker)) {
                    found.add(waiter);
                    unvisited.add(waiter);
                }
            });
        }
        return found;
    }

    private boolean waitsFor(Request request, TxnId txn) {
        return request.ahead().contains(txn) || locks.blockers(request.lock()).contains(txn);
    }

    // Granting here, and not in each woken thread, keeps the order out of the scheduler's hands.
    private void serveQueue() {
        for (Request request : List.copyOf(queue.values())) {
            if (grant(request)) {
                dequeue(request.lock().txn());
            }
        }
        latch.wakeAll();
    }

    private boolean grant(Request request) {
        boolean free =
                request.ahead().isEmpty() && locks.blockers(request.lock()).isEmpty();
        if (free) {
            locks.acquire(request.lock());
        }
        return free;
    }

    private void dequeue(TxnId txn) {
        queue.remove(txn);
        queue.values().forEach(request -> request.ahead().remove(txn));
    }

    private void requireOpen(TxnId holder) {
        if (!open.contains(holder)) {
            throw new IllegalStateException(holder + " has ended, but its locks were not released (rule locks)");
        }
    }
}
