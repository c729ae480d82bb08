package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnStatus;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Checks that a checkpoint's tables were true at some moment since it began, and infers those that it leaves out. */
final class AriesCheckpoints {
    static final int MAX_INFERRED_ROWS = 1_000_000;

    private final Lsn first;
    private final Map<Lsn, Draft> byLsn;
    private final Map<String, TxnChain> chains;
    private final List<String> notes;
    private final Set<TxnChain> open = new LinkedHashSet<>();
    /** The changes of each page that no checkpoint has shown to be on disk. */
    private final Map<String, NavigableSet<Lsn>> dirty = new LinkedHashMap<>();

    private Lsn begin = Lsn.NONE;
    private int inferredRows;
    private boolean noted;

    AriesCheckpoints(Lsn first, Map<Lsn, Draft> byLsn, Map<String, TxnChain> chains, List<String> notes) {
        this.first = first;
        this.byLsn = byLsn;
        this.chains = chains;
        this.notes = notes;
    }

    /** A lastLSN from before the first record is where that transaction's chain comes from. */
    void noteCutOffTransactions(List<Draft> drafts) {
        for (Draft draft : drafts) {
            for (Draft.TxnRow row : draft.transactions == null ? List.<Draft.TxnRow>of() : draft.transactions) {
                Lsn last = row.lastLsn();
                if (last != null && !last.isNone() && last.isBefore(first)) {
                    TxnChain txn = chains.computeIfAbsent(row.txn(), name -> new TxnChain(name, 0));
                    txn.startsBeforeTheLog(Lsn.max(last, txn.last()));
                    open.add(txn);
                }
            }
        }
    }

    void see(Draft draft) {
        begin = draft.afterCrash ? Lsn.NONE : begin;
        if (draft.type == RecordType.BEGIN_CHECKPOINT) {
            begin = draft.at();
        } else if (draft.type == RecordType.END_CHECKPOINT) {
            complete(draft, begin.isNone() ? draft.at() : begin);
            begin = Lsn.NONE;
        } else {
            TxnChain txn = Objects.requireNonNull(chains.get(draft.txn));
            if (draft.type == RecordType.END) {
                open.remove(txn);
            } else {
                open.add(txn);
            }
            if (draft.type.isChange()) {
                dirty.computeIfAbsent(draft.page, page -> new TreeSet<>()).add(draft.at());
            }
        }
    }

    private void complete(Draft end, Lsn since) {
        List<Draft.TxnRow> stated = end.transactions;
        Map<String, Lsn> pages = end.dirtyPages;
        int inferred = (stated == null ? open.size() : 0) + (pages == null ? dirty.size() : 0);
        inferredRows += inferred;
        end.require(
                inferredRows <= MAX_INFERRED_ROWS,
                () -> "the checkpoints without tables stand for over " + MAX_INFERRED_ROWS
                        + " rows, which is the limit");
        if (inferred > 0 && !noted) {
            noted = true;
            notes.add(
                    "The checkpoint at LSN " + end.at() + " leaves out a table. A missing table is worked out from the"
                            + " records above it, as if no page had been written.");
        }
        if (stated == null) {
            stated = open.stream()
                    .map(txn -> new Draft.TxnRow(txn.name, null, null))
                    .toList();
        }
        if (pages == null) {
            pages = new LinkedHashMap<>();
            for (Map.Entry<String, NavigableSet<Lsn>> page : dirty.entrySet()) {
                pages.put(page.getKey(), page.getValue().first());
            }
        }
        pages = withRecLsns(pages, end);
        end.transactions = stated.stream().map(row -> checked(row, end, since)).toList();
        end.dirtyPages = pages;
        requireAllListed(stated, end, since);
        checkPages(pages, end, since);
    }

    private Map<String, Lsn> withRecLsns(Map<String, Lsn> pages, Draft end) {
        if (!pages.containsValue(Lsn.NONE)) {
            return pages;
        }
        notes.add("The checkpoint at LSN " + end.at()
                + " lists pages without a recLSN. Each gets the oldest that it can have.");
        Map<String, Lsn> rows = new LinkedHashMap<>(pages);
        rows.replaceAll((page, recLsn) -> {
            end.require(
                    !recLsn.isNone() || dirty.containsKey(page),
                    () -> "the dirty page table needs a recLSN for " + page + ", as in " + page + ":10");
            return recLsn.isNone() ? Objects.requireNonNull(dirty.get(page)).first() : recLsn;
        });
        return rows;
    }

    private Draft.TxnRow checked(Draft.TxnRow row, Draft end, Lsn since) {
        TxnChain txn = chains.getOrDefault(row.txn(), new TxnChain(row.txn(), 0));
        String listed = "the checkpoint lists " + txn.name;
        end.require(
                txn.endedAt.isNone() || txn.endedAt.isAfter(since),
                () -> listed + ", which ended at LSN " + txn.endedAt);
        end.require(
                row.lastLsn() != null || !txn.lsns.isEmpty(),
                () -> listed + " without a lastLSN, and it has no record above");
        Lsn last = Objects.requireNonNullElse(row.lastLsn(), txn.last());
        Lsn atBegin = Objects.requireNonNullElse(txn.lsns.lower(since), Lsn.NONE);
        end.require(
                last.isBefore(first) || txn.lsns.contains(last),
                () -> listed + " with lastLSN " + last + ", which is no record of " + txn.name + " above it");
        end.require(
                !last.isBefore(atBegin),
                () -> listed + " with lastLSN " + last + ", but it logged " + atBegin + " before the checkpoint began");
        boolean decided = !txn.decidedAt.isNone() && !txn.decidedAt.isAfter(last);
        TxnStatus status = Objects.requireNonNullElse(row.status(), decided ? txn.status : TxnStatus.RUNNING);
        boolean possible = switch (status) {
            case RUNNING -> txn.decidedAt.isNone() || txn.decidedAt.isAfter(since);
            case COMMITTING ->
                txn.status == status
                        || (txn.status == TxnStatus.RUNNING && txn.last().isBefore(first));
            case ABORTING -> txn.status != TxnStatus.COMMITTING;
        };
        end.require(possible, () -> listed + " as " + status + ", but by its records it is " + txn.status);
        if (status != TxnStatus.RUNNING && txn.status == TxnStatus.RUNNING) {
            txn.status = status;
            txn.decidedAt = end.at();
        }
        return new Draft.TxnRow(txn.name, status, last);
    }

    private void requireAllListed(List<Draft.TxnRow> rows, Draft end, Lsn since) {
        Set<String> listed = rows.stream().map(Draft.TxnRow::txn).collect(Collectors.toSet());
        for (Iterator<TxnChain> each = open.iterator(); each.hasNext(); ) {
            TxnChain txn = each.next();
            if (!listed.contains(txn.name)) {
                end.require(
                        !txn.hasWorkToUndo() || txn.standing.getLast().at().isAfter(since),
                        () -> "the checkpoint leaves out " + txn.name + ", which was active with an update at LSN "
                                + txn.standing.getLast().at());
                if (!txn.hasWorkToUndo()) {
                    each.remove();
                }
            }
        }
    }

    private void checkPages(Map<String, Lsn> pages, Draft end, Lsn since) {
        pages.forEach((page, recLsn) -> {
            Draft change = byLsn.get(recLsn);
            end.require(
                    recLsn.isBefore(first) || (change != null && change.page.equals(page)),
                    () -> "the checkpoint lists " + page + " with recLSN " + recLsn + ", which is no change of " + page
                            + " above it");
        });
        dirty.forEach((page, changes) ->
                changes.headSet(pages.getOrDefault(page, since)).clear());
        dirty.values().removeIf(Set::isEmpty);
    }
}
