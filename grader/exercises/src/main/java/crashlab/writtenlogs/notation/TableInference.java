package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnStatus;
import crashlab.methods.aries.AriesLogOrder;
import crashlab.methods.aries.TxnChain;
import crashlab.replay.method.RecordType;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Infers what an ARIES checkpoint's tables leave out, and learns from them what no record tells. */
final class TableInference {
    static final int MAX_INFERRED_ROWS = 1_000_000;

    /** The transactions that no END or checkpoint has shown to be gone. */
    final Set<String> open = new LinkedHashSet<>();

    private final AriesLogOrder above;
    private final List<String> notes;
    /** The changes of each page that no checkpoint has shown to be on disk. */
    private final Map<String, NavigableSet<Lsn>> dirty = new LinkedHashMap<>();

    private int inferredRows;

    TableInference(AriesLogOrder above, List<Draft> drafts, List<String> notes) {
        this.above = above;
        this.notes = notes;
        // A lastLSN from before the first record is where that transaction's chain comes from.
        for (Draft draft : drafts) {
            for (Draft.TxnRow row : draft.rows()) {
                if (above.isCutOff(row.lastLsn())) {
                    above.addCutOff(row.txn(), row.lastLsn());
                    open.add(row.txn());
                }
            }
        }
    }

    void learnFromTransaction(Draft draft) {
        if (draft.type == RecordType.END) {
            open.remove(draft.txn);
        } else {
            open.add(draft.txn);
        }
        if (draft.type.isChange()) {
            dirty.computeIfAbsent(draft.page, page -> new TreeSet<>()).add(draft.at());
        }
    }

    void learnFromCheckpoint(WrittenRecord.Snapshot tables, Lsn begin, Lsn end) {
        tables.transactions().forEach((txn, row) -> {
            if (row.status() != TxnStatus.RUNNING) {
                above.chain(txn).decide(row.status(), end);
            }
        });
        open.removeIf(txn ->
                !tables.transactions().containsKey(txn) && !above.chain(txn).hasWorkToUndo());
        dirty.forEach((page, changes) ->
                changes.headSet(tables.dirtyPages().getOrDefault(page, begin)).clear());
        dirty.values().removeIf(Set::isEmpty);
    }

    void complete(Draft end) {
        int inferred = (end.transactions == null ? open.size() : 0) + (end.dirtyPages == null ? dirty.size() : 0);
        if (inferred > 0 && inferredRows == 0) {
            notes.add(
                    "The checkpoint at LSN " + end.at() + " leaves out a table. A missing table is worked out from the"
                            + " records above it, as if no page had been written.");
        }
        inferredRows += inferred;
        end.require(
                inferredRows <= MAX_INFERRED_ROWS,
                () -> "the checkpoints without tables stand for over " + MAX_INFERRED_ROWS
                        + " rows, which is the limit");
        Map<String, Lsn> pages = new LinkedHashMap<>(Objects.requireNonNullElse(end.dirtyPages, Map.of()));
        if (end.dirtyPages == null) {
            dirty.forEach((page, changes) -> pages.put(page, changes.first()));
        } else if (pages.containsValue(Lsn.NONE)) {
            notes.add("The checkpoint at LSN " + end.at()
                    + " lists pages without a recLSN. Each gets the oldest that it can have.");
            pages.replaceAll((page, recLsn) -> recLsn.isNone() ? oldestRecLsn(page, end) : recLsn);
        }
        end.dirtyPages = pages;
        end.transactions = (end.transactions == null
                        ? open.stream().map(txn -> new Draft.TxnRow(txn, null, null))
                        : end.transactions.stream())
                .map(row -> completed(row, end))
                .toList();
    }

    private Lsn oldestRecLsn(String page, Draft end) {
        NavigableSet<Lsn> changes = dirty.get(page);
        if (changes == null) {
            throw end.fault("the dirty page table needs a recLSN for " + page + ", as in " + page + ":10");
        }
        return changes.first();
    }

    private Draft.TxnRow completed(Draft.TxnRow row, Draft end) {
        TxnChain txn = above.chain(row.txn());
        end.require(
                row.lastLsn() != null || !txn.last().isNone(),
                () -> "the checkpoint lists " + row.txn() + " without a lastLSN, and it has no record above");
        Lsn last = Objects.requireNonNullElse(row.lastLsn(), txn.last());
        return new Draft.TxnRow(row.txn(), Objects.requireNonNullElse(row.status(), txn.statusAt(last)), last);
    }
}
