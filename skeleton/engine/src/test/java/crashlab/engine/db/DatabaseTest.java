package crashlab.engine.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogManager;
import crashlab.engine.recovery.ForwardProcessing;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The engine's side of a transaction, with recovery code that only notes its calls. */
class DatabaseTest {
    private static final PageId P1 = new PageId(1);
    private static final TxnId T1 = new TxnId(1);
    private static final Bytes SEVEN = Bytes.of((byte) 7);

    private final List<String> calls = new ArrayList<>();
    private final Database database = new Database(
            noting(LogManager.class),
            new MemoryPages(),
            1,
            engine -> noting(ForwardProcessing.class),
            EngineObserver.NONE);
    private final Transaction first = database.begin(T1);
    private final Transaction second = database.begin(new TxnId(2));

    @Test
    void transactionsShareAPageButNotAByteUntilRecoveryCodeReleasesIt() {
        first.write(P1, 0, SEVEN);
        second.write(P1, 1, SEVEN);
        first.commit();
        first.end();
        assertThatThrownBy(() -> second.read(P1, 0, 1)).isInstanceOf(LockConflictException.class);

        database.locks().releaseAll(T1);
        assertThat(second.read(P1, 0, 1)).isEqualTo(Bytes.zeros(1));
        assertThat(calls)
                .containsExactly(
                        "update[T1, P1 pageLSN=-, 0, 7]", "update[T2, P1 pageLSN=-, 1, 7]", "commit[T1]", "end[T1]");
    }

    @Test
    void readersShareBytesAndKeepWritersOut() {
        first.read(P1, 0, 4);
        second.read(P1, 2, 4);

        assertThatThrownBy(() -> second.write(P1, 3, SEVEN)).hasMessageContaining("T1 has locked");
        assertThat(calls).isEmpty();
    }

    @Test
    void readsAndWritesLeaveNothingPinned() {
        first.write(P1, 0, SEVEN);
        first.read(new PageId(2), 0, 1);
        first.read(new PageId(3), 0, 1);

        assertThat(database.residentPages()).containsOnlyKeys(new PageId(3));
    }

    @Test
    void aRollbackGetsTheLastLsnOfItsSavepointAndForgetsLaterOnes() {
        database.transactions().setLastLsn(T1, new Lsn(10));
        first.savepoint("a");
        database.transactions().setLastLsn(T1, new Lsn(20));
        first.savepoint("b");
        first.rollbackTo("a");
        first.rollbackTo("a");

        assertThat(calls).containsExactly("rollbackTo[T1, 10]", "rollbackTo[T1, 10]");
        assertThatThrownBy(() -> first.rollbackTo("b")).hasMessage("T1 has no savepoint b");
    }

    @Test
    void aDecidedTransactionCanOnlyEnd() {
        first.abort();

        assertThatThrownBy(first::commit).hasMessage("T1 cannot commit: it has committed or aborted");
        assertThatThrownBy(second::end).hasMessage("T2 cannot end: it has not committed or aborted");
    }

    private <T> T noting(Class<T> type) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    calls.add(method.getName() + Arrays.toString(arguments));
                    return null;
                }));
    }
}
