package crashlab.engine.db;

import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.lock.Locks;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Strict two-phase locks on byte ranges. A conflict throws; nobody waits. */
public final class LockManager implements Locks {
    private record Lock(TxnId txn, int start, int end, boolean exclusive) {
        boolean conflictsWith(Lock other) {
            return !txn.equals(other.txn) && (exclusive || other.exclusive) && start < other.end && other.start < end;
        }
    }

    private final Map<PageId, Set<Lock>> locksByPage = new HashMap<>();
    private final Map<TxnId, Set<PageId>> pagesByTxn = new HashMap<>();
    private final NavigableSet<TxnId> losers = new TreeSet<>();

    public void lockShared(TxnId txn, PageId page, int offset, int length) {
        acquire(page, new Lock(txn, offset, offset + length, false));
    }

    public void lockExclusive(TxnId txn, PageId page, int offset, int length) {
        acquire(page, new Lock(txn, offset, offset + length, true));
    }

    /** A loser's own locks died in the crash, so it keeps everyone else out of the database until it is undone. */
    public void lockForUndo(TxnId loser) {
        losers.add(loser);
    }

    @Override
    public void releaseAll(TxnId txn) {
        losers.remove(txn);
        for (PageId page : pagesByTxn.getOrDefault(txn, Set.of())) {
            locksByPage.computeIfPresent(page, (unused, locks) -> {
                locks.removeIf(lock -> lock.txn().equals(txn));
                return locks.isEmpty() ? null : locks;
            });
        }
        pagesByTxn.remove(txn);
    }

    /** The transactions that hold a lock. */
    public SortedSet<TxnId> holders() {
        SortedSet<TxnId> holders = new TreeSet<>(losers);
        holders.addAll(pagesByTxn.keySet());
        return holders;
    }

    private void acquire(PageId page, Lock wanted) {
        if (!losers.isEmpty()) {
            throw new LockConflictException(wanted.txn(), losers.first(), page);
        }
        Set<Lock> locks = locksByPage.computeIfAbsent(page, unused -> new LinkedHashSet<>());
        for (Lock held : locks) {
            if (held.conflictsWith(wanted)) {
                throw new LockConflictException(wanted.txn(), held.txn(), page);
            }
        }
        locks.add(wanted);
        pagesByTxn.computeIfAbsent(wanted.txn(), unused -> new HashSet<>()).add(page);
    }
}
