package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.UndoPass;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** Keeps each loser's next LSN in a map, and searches it for the largest each time. */
public final class AriesUndo extends Worker implements UndoPass {
    public AriesUndo(RecoveryContext context) {
        super(context);
    }

    @Override
    public void undo() {
        Map<TxnId, Lsn> next = new HashMap<>();
        txns.snapshot().forEach((txn, row) -> next.put(txn, row.lastLsn()));
        while (!next.isEmpty()) {
            TxnId txn = Collections.max(next.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            if (next.get(txn).isNone()) {
                finish(txn);
                next.remove(txn);
            } else {
                next.put(txn, stepBack(next.get(txn)));
            }
        }
        pool.flushAll();
    }
}
