package crashlab.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TransactionTableTest {
    private static final TxnId T1 = new TxnId(1);

    private final List<String> changes = new ArrayList<>();
    private final TransactionTable table = new TransactionTable(
            (txn, row) -> changes.add(txn + "=" + row.map(TxnEntry::toString).orElse("gone")));

    @Test
    void eachSetterKeepsTheOtherFieldAndOnlyRealChangesAreReported() {
        table.put(T1, TxnStatus.RUNNING, new Lsn(10));
        table.setStatus(T1, TxnStatus.ABORTING);
        table.setLastLsn(T1, new Lsn(20));
        table.setLastLsn(T1, new Lsn(20));
        table.remove(T1);
        table.remove(T1);

        assertThat(changes).containsExactly("T1=running:10", "T1=aborting:10", "T1=aborting:20", "T1=gone");
    }

    @Test
    void aSnapshotIsSortedAndOutlivesChanges() {
        table.put(new TxnId(10), TxnStatus.COMMITTING, new Lsn(0));
        table.put(T1, TxnStatus.RUNNING, Lsn.NONE);
        Map<TxnId, TxnEntry> snapshot = table.snapshot();
        table.remove(T1);

        assertThat(snapshot).hasToString("{T1=running:-, T10=committing:0}");
    }

    @Test
    void anAbsentRowCanBeNeitherReadNorChanged() {
        assertThat(List.<Runnable>of(
                        () -> table.status(T1),
                        () -> table.lastLsn(T1),
                        () -> table.setStatus(T1, TxnStatus.ABORTING),
                        () -> table.setLastLsn(T1, Lsn.NONE)))
                .allSatisfy(use -> assertThatThrownBy(use::run).hasMessage("T1 is not in the transaction table"));
        assertThat(table.contains(T1)).isFalse();
    }
}
