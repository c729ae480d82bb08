package crashlab.engine.db;

import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.lock.Locks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Strict two-phase locks on byte ranges. A conflict throws; nobody waits. */
public final class LockManager implements Locks {
    /** A lock, held or wanted, on the bytes of a page from {@code start} up to but not including {@code end}. */
    public record Lock(TxnId txn, PageId page, int start, int end, boolean exclusive) {
        public boolean conflictsWith(Lock other) {
            boolean overlap = start < other.end && other.start < end && page.equals(other.page);
            return overlap && (exclusive || other.exclusive) && !txn.equals(other.txn);
        }
    }

    private final Map<PageId, Set<Lock>> locksByPage = new HashMap<>();
    private final Map<TxnId, Set<PageId>> pagesByTxn = new HashMap<>();
    private final NavigableSet<TxnId> losers = new TreeSet<>();

    private final EngineObserver observer;

    public LockManager() {
        this(EngineObserver.NONE);
    }

    LockManager(EngineObserver observer) {
        this.observer = observer;
    }

    public void lockShared(TxnId txn, PageId page, int offset, int length) {
        acquire(new Lock(txn, page, offset, offset + length, false));
    }

    public void lockExclusive(TxnId txn, PageId page, int offset, int length) {
        acquire(new Lock(txn, page, offset, offset + length, true));
    }

    /** A loser's own locks died in the crash, so it keeps everyone else out of the database until it is undone. */
    public void lockForUndo(TxnId loser) {
        losers.add(loser);
        observer.lockHolderChanged(loser, true);
    }

    @Override
    public void releaseAll(TxnId txn) {
        boolean held = losers.remove(txn) || pagesByTxn.containsKey(txn);
        for (PageId page : pagesByTxn.getOrDefault(txn, Set.of())) {
            locksByPage.computeIfPresent(page, (unused, locks) -> {
                locks.removeIf(lock -> lock.txn().equals(txn));
                return locks.isEmpty() ? null : locks;
            });
        }
        pagesByTxn.remove(txn);
        if (held) {
            observer.lockHolderChanged(txn, false);
        }
    }

    /** The transactions that are in the way of a lock: losers first, then holders in the order of their locks. */
    public List<TxnId> blockers(Lock wanted) {
        List<TxnId> blockers = new ArrayList<>(losers);
        for (Lock held : locksByPage.getOrDefault(wanted.page(), Set.of())) {
            if (held.conflictsWith(wanted)) {
                blockers.add(held.txn());
            }
        }
        return blockers;
    }

    public void acquire(Lock wanted) {
        List<TxnId> blockers = blockers(wanted);
        if (!blockers.isEmpty()) {
            throw new LockConflictException(wanted.txn(), blockers.get(0), wanted.page());
        }
        locksByPage
                .computeIfAbsent(wanted.page(), unused -> new LinkedHashSet<>())
                .add(wanted);
        Set<PageId> pages = pagesByTxn.computeIfAbsent(wanted.txn(), unused -> new HashSet<>());
        if (pages.add(wanted.page()) && pages.size() == 1) {
            observer.lockHolderChanged(wanted.txn(), true);
        }
    }
}
