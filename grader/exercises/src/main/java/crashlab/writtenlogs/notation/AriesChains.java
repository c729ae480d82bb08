package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnStatus;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks an ARIES log once: infers the pointers that it leaves out, and checks those that it states. */
final class AriesChains {
    private final List<Draft> drafts;
    private final Lsn first;
    private final Map<Lsn, Draft> byLsn = new HashMap<>();
    private final Map<String, TxnChain> chains = new LinkedHashMap<>();
    private final Map<Lsn, String> cutOffOwners = new HashMap<>();
    private final AriesCheckpoints checkpoints;
    private int run;

    AriesChains(List<Draft> drafts, List<String> notes) {
        this.drafts = drafts;
        this.first = drafts.isEmpty() ? Lsn.NONE : drafts.get(0).at();
        this.checkpoints = new AriesCheckpoints(first, byLsn, chains, notes);
    }

    void check() {
        checkpoints.noteCutOffTransactions(drafts);
        for (Draft draft : drafts) {
            run += draft.afterCrash ? 1 : 0;
            draft.prev = zeroAsNull(draft.prev);
            draft.undoNext = zeroAsNull(draft.undoNext);
            if (!draft.type.isCheckpoint()) {
                follow(draft);
            }
            checkpoints.see(draft);
            byLsn.put(draft.at(), draft);
            Stream.of(draft.prev, draft.undoes, draft.undoNext).forEach(lsn -> claim(lsn, draft.txn, draft));
            if (draft.transactions != null) {
                draft.transactions.forEach(row -> claim(row.lastLsn(), row.txn(), draft));
            }
        }
    }

    /** A record that was cut off cannot be seen, but it belongs to one transaction all the same. */
    private void claim(@Nullable Lsn lsn, String txn, Draft draft) {
        String owner = isCutOff(lsn) ? cutOffOwners.putIfAbsent(lsn, txn) : null;
        draft.require(
                owner == null || owner.equals(txn),
                () -> "LSN " + lsn + " cannot be a record of both " + owner + " and " + txn);
    }

    /** Some courses write 0 for "no record", in logs that start later. */
    private @Nullable Lsn zeroAsNull(@Nullable Lsn lsn) {
        return lsn != null && lsn.value() == 0 && first.value() > 0 ? Lsn.NONE : lsn;
    }

    private boolean isCutOff(@Nullable Lsn lsn) {
        return lsn != null && !lsn.isNone() && lsn.isBefore(first);
    }

    private void follow(Draft draft) {
        if (draft.txn.isEmpty()) {
            Draft undone = byLsn.get(draft.undoes);
            if (undone == null || undone.type != RecordType.UPDATE) {
                throw draft.fault("a CLR for no update: " + draft.undoes + " is no UPDATE above it");
            }
            draft.txn = undone.txn;
        }
        TxnChain txn = chains.computeIfAbsent(draft.txn, name -> new TxnChain(name, run));
        requireAllowed(draft, txn);
        link(draft, txn);
        switch (draft.type) {
            case UPDATE -> txn.standing.push(draft);
            case CLR -> compensate(draft, txn);
            case END -> txn.endedAt = draft.at();
            case COMMIT, ABORT -> {
                txn.status = draft.type == RecordType.COMMIT ? TxnStatus.COMMITTING : TxnStatus.ABORTING;
                txn.decidedAt = draft.at();
            }
            default -> {}
        }
        txn.lsns.add(draft.at());
    }

    private void requireAllowed(Draft draft, TxnChain txn) {
        RecordType type = draft.type;
        draft.require(
                txn.endedAt.isNone(), () -> txn.name + " ended at LSN " + txn.endedAt + " and can log nothing more");
        draft.require(
                type != RecordType.START || txn.lsns.isEmpty(),
                () -> txn.name + " starts here, but has a record already, at LSN " + txn.last());
        draft.require(
                txn.status != TxnStatus.COMMITTING || type == RecordType.END,
                () -> txn.name + " committed at LSN " + txn.decidedAt + "; only its END can follow");
        draft.require(
                txn.status != TxnStatus.ABORTING || type == RecordType.END || type == RecordType.CLR,
                () -> txn.name + " is aborting since LSN " + txn.decidedAt + "; only its CLRs and its END can follow");
        draft.require(
                txn.run == run || (type != RecordType.UPDATE && type != RecordType.COMMIT),
                () -> txn.name + " was running at the crash above, so it can only be rolled back");
        draft.require(
                type != RecordType.END || !txn.hasWorkToUndo(),
                () -> txn.name + " ends, but it has no COMMIT, and no CLR undoes its update at LSN "
                        + txn.standing.getFirst().at());
    }

    private void link(Draft draft, TxnChain txn) {
        boolean nothingInLog = txn.last().isBefore(first);
        Lsn stated = draft.prev;
        if (stated != null
                && nothingInLog
                && isCutOff(stated)
                && stated.isAfter(txn.last())
                && draft.type != RecordType.START) {
            txn.startsBeforeTheLog(stated);
        }
        if (stated == null) {
            draft.prev = txn.lsns.isEmpty() && isCutOff(draft.undoes) ? null : txn.last();
        } else if (!stated.equals(txn.last())) {
            throw draft.fault("the prevLSN chain is broken: prev=" + stated + ", but "
                    + (txn.lsns.isEmpty()
                            ? "this is the first record of " + txn.name
                            : "the previous record of " + txn.name + " is " + txn.last()));
        }
    }

    private void compensate(Draft clr, TxnChain txn) {
        Draft update = txn.standing.poll();
        if (update == null) {
            compensateCutOff(clr, txn);
            return;
        }
        Lsn stated = clr.undoes;
        if (stated != null && !stated.equals(update.at())) {
            Draft named = byLsn.get(stated);
            boolean own = named != null && named.type == RecordType.UPDATE && named.txn.equals(txn.name);
            throw clr.fault((own
                            ? "the CLR undoes " + stated + " out of turn"
                            : "a CLR for no update: " + stated + " is no UPDATE of " + txn.name)
                    + "; the next to undo is " + update.at());
        }
        clr.undoes = update.at();
        clr.require(
                clr.page.isEmpty() || clr.page.equals(update.page),
                () -> "the CLR is on " + clr.page + ", but the update that it undoes, " + update.at() + ", is on "
                        + update.page);
        if ("".equals(update.item)
                && clr.operands.size() == 3
                && !clr.operands.get(1).isWord()) {
            // CLR T1 A 8 3 has both values of the page.
            clr.item = "";
        } else if ("".equals(update.item) && clr.after == null) {
            // In CLR T1 A 3, the last word is the page's value.
            clr.after = clr.operands.size() == 2 ? clr.operands.get(1).value() : null;
            clr.item = "";
        }
        clr.require(
                clr.item == null || clr.item.isEmpty() || update.item == null || clr.item.equals(update.item),
                () -> "the CLR is on " + clr.item + ", but the update that it undoes, " + update.at() + ", is on "
                        + update.item);
        clr.page = update.page;
        update.item = update.item == null ? clr.item : update.item;
        clr.item = update.item;
        clr.before = null;
        clr.after = clr.after == null ? update.before : clr.after;
        // Some books point past a START or a CLR, straight at the next update to undo.
        Lsn shortcut =
                txn.standing.isEmpty() ? txn.cutOff : txn.standing.getFirst().at();
        clr.require(
                clr.undoNext == null || clr.undoNext.equals(update.prev) || clr.undoNext.equals(shortcut),
                () -> "undoNext=" + clr.undoNext + ", but the update that it undoes, " + update.at() + ", has prev="
                        + update.prev);
        clr.undoNext = clr.undoNext == null ? update.prev : clr.undoNext;
    }

    private void compensateCutOff(Draft clr, TxnChain txn) {
        boolean reachesBack = !txn.cutOff.isNone() || clr.prev == null;
        clr.require(
                reachesBack && (clr.undoes == null || isCutOff(clr.undoes)),
                () -> "a CLR for no update: " + txn.name + " has nothing left to undo");
        Lsn undoes = clr.undoes;
        Lsn undoNext = clr.undoNext;
        if (undoes == null || undoNext == null || clr.page.isEmpty()) {
            throw clr.fault("the CLR undoes an update from before the log's first"
                    + " record, so it needs its page, undoes= and undoNext=");
        }
        clr.require(undoNext.isBefore(undoes), () -> "undoNext=" + undoNext + " must lie before undoes=" + undoes);
        txn.cutOff = undoNext;
    }
}
