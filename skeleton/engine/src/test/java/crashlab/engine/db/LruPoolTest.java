package crashlab.engine.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.buffer.Page;
import crashlab.engine.table.DirtyPageTable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LruPoolTest {
    private static final PageId P1 = new PageId(1);
    private static final PageId P2 = new PageId(2);
    private static final PageId P3 = new PageId(3);
    private static final Bytes SEVEN = Bytes.of((byte) 7);

    private final MemoryPages data = new MemoryPages();
    private final DirtyPageTable dirtyPages = new DirtyPageTable();
    private final LruPool pool = new LruPool(
            data,
            2,
            dirtyPages,
            (page, pageLsn) -> data.events.add("before " + page + " " + pageLsn),
            EngineObserver.NONE);

    @Test
    void thePagePinnedLongestAgoIsEvictedAndACleanOneIsNotWritten() {
        Stream.of(P1, P2, P1, P3).forEach(page -> pool.pin(page).close());

        assertThat(pool.residents()).containsOnlyKeys(P1, P3);
        assertThat(data.events).containsExactly("read P1", "read P2", "read P3");
    }

    @Test
    void aStolenPageIsAnnouncedThenWrittenAndLeavesTheTable() {
        change(P1, 10);
        change(P2, 20);
        pool.pin(P3).close();

        assertThat(data.events).endsWith("before P1 10", "write P1", "read P3");
        assertThat(dirtyPages.snapshot()).containsOnlyKeys(P2);
        assertThat(pool.pin(P1).read(3, 1)).isEqualTo(SEVEN);
        assertThat(pool.pin(P1).pageLsn()).isEqualTo(new Lsn(10));
    }

    @Test
    void aFlushWritesADirtyPageOnceAndKeepsIt() {
        change(P1, 10);
        change(P2, 20);
        data.events.clear();
        pool.flush(P2);
        pool.flush(P3);
        pool.flushAll();

        assertThat(data.events).containsExactly("before P2 20", "write P2", "before P1 10", "write P1");
        assertThat(pool.isDirty(P1)).isFalse();
        assertThat(pool.residents()).containsOnlyKeys(P1, P2);
    }

    @Test
    void bytesAndPageLsnChangeApartAndEitherMakesAPageDirty() {
        pool.pin(P1).write(0, SEVEN);
        pool.pin(P2).setPageLsn(new Lsn(0));

        assertThat(pool.pin(P1).pageLsn()).isEqualTo(Lsn.NONE);
        assertThat(List.of(P1, P2, P3).stream().filter(pool::isDirty)).containsExactly(P1, P2);
    }

    @Test
    void aPageStaysUntilEachOfItsPinsIsClosed() {
        pool.pin(P2);
        Page first = pool.pin(P1);
        Page second = pool.pin(P1);
        first.close();
        first.close();
        assertThatThrownBy(() -> pool.pin(P3)).isInstanceOf(PoolExhaustedException.class);

        second.close();
        pool.pin(P3);
        assertThat(pool.residents()).containsOnlyKeys(P2, P3);
    }

    @Test
    void aClosedHandleIsDead() {
        Page page = pool.pin(P1);
        page.close();

        assertThat(List.<Runnable>of(
                        () -> page.read(0, 1),
                        () -> page.write(0, SEVEN),
                        page::pageLsn,
                        () -> page.setPageLsn(Lsn.NONE)))
                .allSatisfy(use -> assertThatThrownBy(use::run).hasMessage("P1 is used after it was unpinned"));
        assertThat(pool.isDirty(P1)).isFalse();
    }

    private void change(PageId id, long lsn) {
        try (Page page = pool.pin(id)) {
            page.write(3, SEVEN);
            page.setPageLsn(new Lsn(lsn));
            dirtyPages.put(id, new Lsn(lsn));
        }
    }
}
