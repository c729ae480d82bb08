package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.method.RecordType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A record as it was read. A null field was not stated; the later stages fill it in or check it. */
final class Draft {
    /** A checkpoint's row for one transaction. */
    record TxnRow(
            String txn,
            @Nullable TxnStatus status,
            @Nullable Lsn lastLsn) {}

    final int line;
    RecordType type;

    @Nullable
    Lsn lsn;

    String txn = "";
    boolean afterCrash;

    /** Whether a wide gap parts it from another record on its line. */
    boolean inLaterColumn;
    /** Whether no keyword names its type, as in {@code <T1, A, 5>}. */
    boolean bare;
    /** Whether it is in a notation other than Crashlab's. */
    boolean foreign;

    /** Whether nothing but their order tells its old value from its new one. */
    boolean valuesByOrder;

    /** A table's one value, which is the old or the new by the method. */
    @Nullable
    String soleValue;

    boolean inserts;
    boolean deletes;

    /** What it adds to its item, where it says that in place of its values. */
    @Nullable
    BigInteger amount;

    /** The words whose meaning depends on the algorithm. */
    List<Token> operands = new ArrayList<>();

    String page = "";

    @Nullable
    String item;

    @Nullable
    String before;

    @Nullable
    String after;

    @Nullable
    Lsn prev;

    @Nullable
    Lsn undoes;

    @Nullable
    Lsn undoNext;

    @Nullable
    List<TxnRow> transactions;

    @Nullable
    Map<String, Lsn> dirtyPages;

    List<String> active = List.of();
    String operation = "";
    List<String> undo = List.of();

    Draft(int line, RecordType type) {
        this.line = line;
        this.type = type;
    }

    /** The LSN, once the records have been numbered. */
    Lsn at() {
        return Objects.requireNonNull(lsn);
    }

    /** Takes the transaction from a second place. An empty name is none. */
    void nameTransaction(String name) {
        require(
                txn.isEmpty() || name.isEmpty() || txn.equals(name),
                () -> "the record names both " + txn + " and " + name);
        txn = name.isEmpty() ? txn : name;
    }

    void requireNames() {
        require(
                !type.isOperation() || !operation.isEmpty(),
                () -> type + " needs a transaction and an operation, as in " + type + " T1 O1");
        // A CLR's transaction follows from the record that it undoes.
        require(
                !txn.isEmpty() || type.isCheckpoint() || type == RecordType.DUMP || undoes != null,
                () -> type + " needs a transaction, as in " + type + " T1");
    }

    /** How answers name what it changes. */
    String label() {
        return page.isEmpty() ? String.valueOf(item) : ItemValues.label(page, item);
    }

    List<TxnRow> rows() {
        return transactions == null ? List.of() : transactions;
    }

    boolean hasTables() {
        return transactions != null || dirtyPages != null;
    }

    void require(boolean holds, Supplier<String> otherwise) {
        if (!holds) {
            throw fault(otherwise.get());
        }
    }

    LineException fault(String cause) {
        return new LineException(line, cause);
    }

    WrittenRecord finish() {
        return new WrittenRecord(line, at(), type, txn, detail(), prev, afterCrash);
    }

    private WrittenRecord.Detail detail() {
        if (type.isChange()) {
            return new WrittenRecord.Change(page, item, before, after, orNone(undoes), orNone(undoNext));
        } else if (type.isOperation()) {
            return new WrittenRecord.Operation(operation, undo);
        } else if (type == RecordType.CHECKPOINT || type == RecordType.START_CKPT) {
            return new WrittenRecord.Active(active);
        } else if (type == RecordType.END_CHECKPOINT) {
            return snapshot();
        }
        return new WrittenRecord.Plain();
    }

    /** The tables of an END_CHECKPOINT, once they are complete. */
    WrittenRecord.Snapshot snapshot() {
        Map<String, TxnEntry> rows = new LinkedHashMap<>();
        rows().forEach(row ->
                rows.put(row.txn(), new TxnEntry(Objects.requireNonNull(row.status()), orNone(row.lastLsn()))));
        return new WrittenRecord.Snapshot(rows, Objects.requireNonNull(dirtyPages));
    }

    private static Lsn orNone(@Nullable Lsn lsn) {
        return lsn == null ? Lsn.NONE : lsn;
    }
}
