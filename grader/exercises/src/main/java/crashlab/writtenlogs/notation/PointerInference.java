package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.methods.aries.AriesLogOrder;
import crashlab.methods.aries.TxnChain;
import crashlab.replay.method.RecordType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Infers what an ARIES record leaves out from the records above it: its pointers, and all that a CLR repeats. */
final class PointerInference {
    private final AriesLogOrder above;
    private final Map<Lsn, Draft> updates = new HashMap<>();

    PointerInference(AriesLogOrder above) {
        this.above = above;
    }

    void complete(Draft draft) {
        draft.prev = zeroAsNull(draft.prev);
        draft.undoNext = zeroAsNull(draft.undoNext);
        if (draft.type.isCheckpoint()) {
            return;
        } else if (draft.txn.isEmpty()) {
            Draft undone = updates.get(draft.undoes);
            if (undone == null) {
                throw draft.fault("a CLR for no update: " + draft.undoes + " is no UPDATE above it");
            }
            draft.txn = undone.txn;
        }
        TxnChain txn = above.chain(draft.txn);
        if (draft.prev == null && !(txn.last().isNone() && above.isCutOff(draft.undoes))) {
            draft.prev = txn.last();
        }
        Draft update = updates.get(txn.nextToUndo());
        if (draft.type == RecordType.UPDATE) {
            updates.put(draft.at(), draft);
        } else if (draft.type == RecordType.CLR && update != null) {
            completeClr(draft, update);
        }
    }

    /** Some courses write 0 for "no record", in logs that start later. */
    private @Nullable Lsn zeroAsNull(@Nullable Lsn lsn) {
        return above.isCutOff(lsn) && lsn != null && lsn.value() == 0 ? Lsn.NONE : lsn;
    }

    private static void completeClr(Draft clr, Draft update) {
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
        update.item = update.item == null ? clr.item : update.item;
        clr.item = clr.item == null || clr.item.isEmpty() ? update.item : clr.item;
        clr.page = clr.page.isEmpty() ? update.page : clr.page;
        clr.before = null;
        clr.after = clr.after == null ? update.before : clr.after;
        clr.undoes = clr.undoes == null ? update.at() : clr.undoes;
        clr.undoNext = clr.undoNext == null ? update.prev : clr.undoNext;
    }
}
