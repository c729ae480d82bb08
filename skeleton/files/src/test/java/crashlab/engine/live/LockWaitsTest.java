package crashlab.engine.live;

import static crashlab.engine.live.Waiters.State.DEADLOCK;
import static crashlab.engine.live.Waiters.State.GRANTED;
import static crashlab.engine.live.Waiters.State.INTERRUPTED;
import static crashlab.engine.live.Waiters.State.STOPPED;
import static crashlab.engine.live.Waiters.State.WAITING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.TxnId;
import crashlab.engine.live.Waiters.Request;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LockWaitsTest {
    private static final int A = 0;
    private static final int B = 1;
    private static final int C = 2;

    private final Waiters waiters = new Waiters();

    @AfterEach
    void close() {
        waiters.close();
    }

    @Test
    void aCycleThroughTheSecondOfTwoReadersIsFoundAtOnce() {
        read(0, A);
        read(3, A);
        write(1, B);
        write(1, A);
        write(3, B);
        assertThat(waiters.in(DEADLOCK)).containsExactly(3);

        waiters.end(3);
        assertThat(waiters.in(WAITING)).containsExactly(1);
        waiters.end(0);
        assertThat(waiters.in(GRANTED)).containsExactly(1);
    }

    @Test
    void laterReadersDoNotPassAWaitingWriter() {
        read(0, A);
        write(1, A);
        IntStream.range(2, 52).forEach(txn -> read(txn, A));
        assertThat(waiters.in(GRANTED)).containsExactly(0);

        waiters.end(0);
        assertThat(waiters.in(GRANTED)).containsExactly(1);
        waiters.end(1);
        assertThat(waiters.in(GRANTED)).hasSize(50);
    }

    @Test
    void overlappingRangesAreServedInOrderOfArrivalAndOthersAtOnce() {
        write(0, A);
        waiters.ask(new Request(4, 1, A, 2, true));
        waiters.ask(new Request(3, 1, B, 2, true));
        read(2, C);
        write(1, C + 1);
        waiters.ask(new Request(5, 2, A, 3, true));
        assertThat(waiters.in(WAITING)).containsExactly(2, 3, 4);

        waiters.end(0);
        assertThat(waiters.in(WAITING)).containsExactly(2, 3);
        waiters.end(4);
        assertThat(waiters.in(WAITING)).containsExactly(2);
    }

    @Test
    void aHolderAsksAgainAndUpgradesAheadOfAllWhoWaitForIt() {
        read(1, A);
        write(2, A);
        read(3, A);
        read(1, A);
        write(1, A);
        waiters.ask(new Request(1, 1, A, 2, true));

        assertThat(waiters.in(GRANTED)).containsExactly(1);
        assertThat(waiters.in(WAITING)).containsExactly(2, 3);
    }

    @Test
    void anUpgradeWaitsForTheOtherReaderButNotForTheQueuedWriter() {
        read(1, A);
        read(2, A);
        write(3, A);
        write(1, A);
        assertThat(waiters.in(WAITING)).containsExactly(1, 3);

        waiters.end(2);
        assertThat(waiters.in(GRANTED)).containsExactly(1);
    }

    @Test
    void aCycleThroughTheQueueIsFoundAndThoseBehindTheVictimGoOn() {
        read(1, A);
        write(2, B);
        write(3, A);
        read(2, A);
        write(1, B);

        assertThat(waiters.in(DEADLOCK)).containsExactly(3);
        assertThat(waiters.in(GRANTED)).containsExactly(2);
    }

    @Test
    void twoCyclesThatOneRequestClosesEachLoseTheirYoungest() {
        write(1, B);
        read(2, A);
        read(3, A);
        read(2, B);
        read(3, B);
        read(4, B);
        write(1, A);

        assertThat(waiters.in(DEADLOCK)).containsExactly(2, 3);
        assertThat(waiters.in(WAITING)).containsExactly(1, 4);
    }

    @Test
    void oneVictimIsEnoughForAllCyclesThatItIsIn() {
        write(2, B);
        read(3, A);
        read(1, A);
        read(3, B);
        read(1, B);
        write(2, A);
        assertThat(waiters.in(DEADLOCK)).containsExactly(2);

        waiters.end(2);
        assertThat(waiters.in(GRANTED)).containsExactly(1, 3);
    }

    @Test
    void anInterruptedWaiterLeavesTheQueueBeforeItEnds() {
        read(1, A);
        write(2, A);
        read(3, A);
        assertThat(waiters.in(WAITING)).containsExactly(2, 3);
        waiters.interrupt(2);
        read(4, A);

        assertThat(waiters.in(INTERRUPTED)).containsExactly(2);
        assertThat(waiters.in(GRANTED)).containsExactly(1, 3, 4);
    }

    @Test
    void aStoppedDatabaseWakesEveryWaiter() {
        read(1, A);
        write(2, A);
        read(3, A);
        waiters.latch.stop(new IllegalStateException("the disk is full"));
        waiters.settle();

        assertThat(waiters.in(STOPPED)).containsExactly(2, 3);
    }

    @Test
    void anyHolderThatEndsWithItsLocksIsNamedInsteadOfAwaited() {
        read(1, A);
        read(2, A);
        write(3, A);
        waiters.latch.run(() -> waiters.waits.ended(new TxnId(2)));
        waiters.settle();

        assertThat(waiters.in(STOPPED)).containsExactly(3);
        assertThatThrownBy(() -> waiters.end(1)).hasMessageContaining("T2 has ended, but its locks were not released");
    }

    @Test
    void aLoserThatUndoLeftLockedIsNamedToo() {
        waiters.locks.lockForUndo(new TxnId(7));
        read(8, A);

        assertThatThrownBy(() -> waiters.end(8)).hasMessageContaining("T7 has ended, but its locks were not released");
    }

    private void read(int txn, int offset) {
        waiters.ask(new Request(txn, 1, offset, 1, false));
    }

    private void write(int txn, int offset) {
        waiters.ask(new Request(txn, 1, offset, 1, true));
    }
}
