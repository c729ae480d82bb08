package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.method.RecordType;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One record of a written log, under the author's names, with all that could be inferred filled in.
 *
 * @param line where it stands in the file; 0 if it comes from none
 * @param txn empty for a checkpoint
 * @param prev null in a classic log, and where the log cannot tell
 * @param afterCrash whether a CRASH line stands just above it
 */
public record WrittenRecord(
        int line,
        Lsn lsn,
        RecordType type,
        String txn,
        Detail detail,
        @Nullable Lsn prev,
        boolean afterCrash) {
    /** What a record carries beside its transaction. */
    public sealed interface Detail {}

    /** Nothing more. */
    public record Plain() implements Detail {}

    /**
     * An UPDATE or a CLR. A value that the log does not carry is null.
     *
     * @param page empty in a classic log
     * @param item null if the log names none; empty if the values are those of the whole page
     */
    public record Change(
            String page,
            @Nullable String item,
            @Nullable String before,
            @Nullable String after,
            Lsn undoes,
            Lsn undoNext)
            implements Detail {}

    /** The tables of an END_CHECKPOINT. */
    public record Snapshot(Map<String, TxnEntry> transactions, Map<String, Lsn> dirtyPages) implements Detail {}

    /** The transactions that a classic checkpoint lists. */
    public record Active(List<String> transactions) implements Detail {}

    /** A logical operation. An OPEND has its undo: a function's name, then its arguments. */
    public record Operation(String name, List<String> undo) implements Detail {}

    /** The detail of an UPDATE or a CLR. */
    public Change change() {
        return (Change) detail;
    }

    /** The item of a classic UPDATE or CLR. */
    public String item() {
        return Objects.requireNonNull(change().item());
    }

    /** The transactions that a checkpoint lists. Empty for any other record. */
    public Collection<String> listed() {
        if (detail instanceof Snapshot tables) {
            return tables.transactions().keySet();
        }
        return detail instanceof Active active ? active.transactions() : List.of();
    }

    /** An OPEND's undo: a function, an item, and the other arguments. Empty for any other record. */
    public List<String> undo() {
        return detail instanceof Operation operation ? operation.undo() : List.of();
    }
}
