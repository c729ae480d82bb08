package crashlab.engine.live;

import crashlab.engine.TxnId;
import crashlab.engine.db.LockConflictException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes transactions wait for locks, and breaks each cycle of waits at its youngest member. Used under the latch. */
final class LockWaits {
    private final Latch latch;
    private final Set<TxnId> open = new HashSet<>();
    // One holder is enough: when it ends, the waiter asks again and learns of the next.
    private final Map<TxnId, TxnId> waitsFor = new HashMap<>();
    private final Set<TxnId> victims = new HashSet<>();

    LockWaits(Latch latch) {
        this.latch = latch;
    }

    void began(TxnId txn) {
        open.add(txn);
    }

    void ended(TxnId txn) {
        open.remove(txn);
        latch.wakeAll();
    }

    /** Runs {@code lock} until it meets no conflict, or returns why the transaction must give up. */
    Optional<RolledBackException.Reason> acquire(TxnId txn, Runnable lock) {
        try {
            while (!victims.contains(txn)) {
                try {
                    lock.run();
                    return Optional.empty();
                } catch (LockConflictException conflict) {
                    waitFor(txn, conflict.holder());
                }
            }
            return Optional.of(RolledBackException.Reason.DEADLOCK);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of(RolledBackException.Reason.INTERRUPTED);
        } finally {
            waitsFor.remove(txn);
            victims.remove(txn);
        }
    }

    private void waitFor(TxnId txn, TxnId holder) throws InterruptedException {
        if (!open.contains(holder)) {
            throw new IllegalStateException(holder + " has ended, but its locks were not released (rule locks)");
        }
        waitsFor.put(txn, holder);
        youngestInCycle(txn).ifPresent(victim -> {
            victims.add(victim);
            waitsFor.remove(victim);
            latch.wakeAll();
        });
        if (!victims.contains(txn)) {
            latch.await();
        }
    }

    // Every cycle is broken as it closes, so a walk either ends or comes back to its start.
    private Optional<TxnId> youngestInCycle(TxnId start) {
        TxnId youngest = start;
        for (TxnId next = waitsFor.get(start); next != null; next = waitsFor.get(next)) {
            if (next.equals(start)) {
                return Optional.of(youngest);
            }
            youngest = next.compareTo(youngest) > 0 ? next : youngest;
        }
        return Optional.empty();
    }
}
