package crashlab.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DirtyPageTableTest {
    private static final PageId P1 = new PageId(1);

    private final List<String> changes = new ArrayList<>();
    private final DirtyPageTable table = new DirtyPageTable(
            (page, recLsn) -> changes.add(page + "=" + recLsn.map(Lsn::toString).orElse("gone")));

    @Test
    void putReplacesARecLsnAndPutIfAbsentKeepsIt() {
        table.putIfAbsent(P1, new Lsn(20));
        table.putIfAbsent(P1, new Lsn(10));
        assertThat(table.recLsn(P1)).isEqualTo(new Lsn(20));

        table.put(P1, new Lsn(30));
        assertThat(table.recLsn(P1)).isEqualTo(new Lsn(30));
    }

    @Test
    void onlyRealChangesAreReported() {
        table.put(P1, new Lsn(0));
        table.put(P1, new Lsn(0));
        table.put(P1, new Lsn(5));
        table.remove(P1);
        table.remove(P1);

        assertThat(changes).containsExactly("P1=0", "P1=5", "P1=gone");
    }

    @Test
    void aSnapshotIsSortedAndOutlivesChanges() {
        table.put(new PageId(10), new Lsn(1));
        table.put(P1, new Lsn(2));
        Map<PageId, Lsn> snapshot = table.snapshot();
        table.remove(P1);

        assertThat(snapshot).hasToString("{P1=2, P10=1}");
        assertThat(table.contains(P1)).isFalse();
    }

    @Test
    void anAbsentPageHasNoRecLsn() {
        assertThatThrownBy(() -> table.recLsn(P1)).hasMessage("P1 is not in the dirty page table");
    }
}
