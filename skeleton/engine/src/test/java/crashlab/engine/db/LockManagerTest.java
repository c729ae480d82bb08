package crashlab.engine.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.db.LockManager.Lock;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockManagerTest {
    private static final PageId P1 = new PageId(1);
    private static final PageId P2 = new PageId(2);
    private static final TxnId T1 = new TxnId(1);
    private static final TxnId T2 = new TxnId(2);
    private static final TxnId T3 = new TxnId(3);

    private final Set<TxnId> holders = new TreeSet<>();
    private final LockManager locks = new LockManager(new EngineObserver() {
        @Override
        public void lockHolderChanged(TxnId txn, boolean holds) {
            assertThat(holds ? holders.add(txn) : holders.remove(txn))
                    .as("a change for %s", txn)
                    .isTrue();
        }
    });

    @ParameterizedTest
    @CsvSource({
        "true, 2, 1, 3, 4, false, true",
        "false, 2, 1, 0, 3, true, true",
        "true, 2, 1, 0, 8, true, true",
        "false, 2, 1, 2, 4, false, false",
        "true, 2, 1, 4, 5, true, false",
        "true, 2, 1, 0, 2, true, false",
        "true, 2, 2, 2, 4, true, false",
        "false, 1, 1, 2, 4, true, false"
    })
    void locksConflictOnACommonByteOfTwoTransactionsUnlessBothAreShared(
            boolean heldExclusive, int txn, int page, int start, int end, boolean exclusive, boolean conflict) {
        Lock held = new Lock(T1, P1, 2, 4, heldExclusive);
        Lock wanted = new Lock(new TxnId(txn), new PageId(page), start, end, exclusive);
        locks.acquire(held);

        assertThat(held.conflictsWith(wanted)).isEqualTo(conflict);
        assertThat(locks.blockers(wanted)).isEqualTo(conflict ? List.of(T1) : List.of());
    }

    @Test
    void aConflictNamesTheFirstHolderAndChangesNothing() {
        locks.lockShared(T2, P1, 0, 2);
        locks.lockShared(T1, P1, 1, 2);

        assertThat(locks.blockers(new Lock(T3, P1, 1, 2, true))).containsExactly(T2, T1);
        assertThatThrownBy(() -> locks.lockExclusive(T3, P1, 1, 1))
                .isInstanceOf(LockConflictException.class)
                .hasMessage("T3 needs bytes of P1 that T2 has locked until it ends");
        assertThat(holders).containsExactly(T1, T2);
    }

    @Test
    void aReleaseFreesEveryPageOfThatTransactionOnly() {
        locks.lockExclusive(T1, P1, 0, 1);
        locks.lockExclusive(T1, P2, 0, 1);
        locks.lockExclusive(T2, P2, 1, 1);
        locks.releaseAll(T1);
        locks.releaseAll(T1);
        locks.lockExclusive(T3, P1, 0, 1);

        assertThat(locks.blockers(new Lock(T3, P2, 0, 2, false))).containsExactly(T2);
        assertThat(holders).containsExactly(T2, T3);
    }

    @Test
    void losersKeepEveryoneOutUntilTheLastIsReleased() {
        locks.lockForUndo(T2);
        locks.lockForUndo(T1);
        assertThat(holders).containsExactly(T1, T2);
        assertThatThrownBy(() -> locks.lockShared(T3, P1, 0, 1)).hasMessageContaining("that T1 has locked");
        locks.releaseAll(T1);
        assertThatThrownBy(() -> locks.lockShared(T3, P1, 0, 1)).hasMessageContaining("that T2 has locked");

        locks.releaseAll(T2);
        locks.lockShared(T3, P1, 0, 1);
        assertThat(holders).containsExactly(T3);
    }
}
