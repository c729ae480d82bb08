package crashlab.engine.table;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** The transactions that have not ended. Reading or changing the row of an absent transaction throws. */
public final class TransactionTable {
    private final SortedMap<TxnId, TxnEntry> rows = new TreeMap<>();
    private final BiConsumer<TxnId, Optional<TxnEntry>> onChange;

    public TransactionTable() {
        this((txn, row) -> {});
    }

    /** A table that reports each row that is added, changed or removed. */
    public TransactionTable(BiConsumer<TxnId, Optional<TxnEntry>> onChange) {
        this.onChange = onChange;
    }

    public boolean contains(TxnId txn) {
        return rows.containsKey(txn);
    }

    public TxnStatus status(TxnId txn) {
        return row(txn).status();
    }

    public Lsn lastLsn(TxnId txn) {
        return row(txn).lastLsn();
    }

    /** Adds the row, or replaces it. */
    public void put(TxnId txn, TxnStatus status, Lsn lastLsn) {
        TxnEntry row = new TxnEntry(status, lastLsn);
        if (!row.equals(rows.put(txn, row))) {
            onChange.accept(txn, Optional.of(row));
        }
    }

    public void setStatus(TxnId txn, TxnStatus status) {
        put(txn, status, lastLsn(txn));
    }

    public void setLastLsn(TxnId txn, Lsn lastLsn) {
        put(txn, status(txn), lastLsn);
    }

    /** Removes the row if there is one. */
    public void remove(TxnId txn) {
        if (rows.remove(txn) != null) {
            onChange.accept(txn, Optional.empty());
        }
    }

    /** A copy of all rows, which later changes to the table do not touch. */
    public SortedMap<TxnId, TxnEntry> snapshot() {
        return new TreeMap<>(rows);
    }

    @Override
    public String toString() {
        return rows.toString();
    }

    private TxnEntry row(TxnId txn) {
        TxnEntry row = rows.get(txn);
        if (row == null) {
            throw new NoSuchElementException(txn + " is not in the transaction table");
        }
        return row;
    }
}
