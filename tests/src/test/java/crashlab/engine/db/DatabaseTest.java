package crashlab.engine.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.aries.AriesForward;
import crashlab.aries.AriesLogManager;
import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.devices.SimulatedDisk;
import org.junit.jupiter.api.Test;

class DatabaseTest {
    private static final PageId P1 = new PageId(1);
    private static final Bytes SEVEN = Bytes.of((byte) 7);

    private final SimulatedDisk disk = new SimulatedDisk(DiskImage.blank(8), op -> {});
    private final Database database = new Database(
            new AriesLogManager(disk.log(), disk.master()), disk.data(), 2, AriesForward::new, EngineObserver.NONE);
    private final Transaction first = database.begin(new TxnId(1));
    private final Transaction second = database.begin(new TxnId(2));

    @Test
    void transactionsShareAPageButNotAByteUntilTheEnd() {
        first.write(P1, 0, SEVEN);
        second.write(P1, 1, SEVEN);
        first.commit();
        assertThatThrownBy(() -> second.read(P1, 0, 1)).isInstanceOf(LockConflictException.class);

        first.end();
        assertThat(second.read(P1, 0, 1)).isEqualTo(SEVEN);
    }

    @Test
    void readersShareBytesAndKeepWritersOut() {
        first.read(P1, 0, 4);
        second.read(P1, 2, 4);

        assertThatThrownBy(() -> second.write(P1, 3, SEVEN)).hasMessageContaining("T1 has locked");
    }

    @Test
    void thePoolStealsTheOldestUnpinnedPage() {
        first.write(P1, 0, SEVEN);
        first.write(new PageId(2), 0, SEVEN);
        first.write(new PageId(3), 0, SEVEN);

        assertThat(disk.state().page(P1).data().get(0)).isEqualTo((byte) 7);
        assertThat(database.dirtyPages().snapshot()).containsOnlyKeys(new PageId(2), new PageId(3));
    }

    @Test
    void pinnedPagesStayAndDeadHandlesSaySo() {
        Page page = database.pool().pin(P1);
        database.pool().pin(new PageId(2));
        assertThatThrownBy(() -> database.pool().pin(new PageId(3))).isInstanceOf(PoolExhaustedException.class);

        page.close();
        assertThatThrownBy(page::pageLsn).hasMessage("P1 is used after it was unpinned");
    }

    @Test
    void aRollbackForgetsLaterSavepoints() {
        first.savepoint("a");
        first.write(P1, 0, SEVEN);
        first.savepoint("b");
        first.rollbackTo("a");

        assertThat(first.read(P1, 0, 1)).isEqualTo(Bytes.zeros(1));
        assertThatThrownBy(() -> first.rollbackTo("b")).hasMessage("T1 has no savepoint b");
    }

    @Test
    void aDecidedTransactionCanOnlyEnd() {
        first.abort();

        assertThatThrownBy(first::commit).hasMessage("T1 cannot commit: it has committed or aborted");
    }
}
