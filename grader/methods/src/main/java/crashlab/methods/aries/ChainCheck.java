package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.HashSet;
import java.util.Set;

/** Each transaction's chain of prevLSNs, and its row in the transaction table. */
final class ChainCheck implements Check.OfOneCall {
    private final History history;
    // A row that no event has named since it was last found right is still right.
    private final Set<TxnId> touched = new HashSet<>();

    ChainCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Appended appended && appended.record() instanceof TxnRecord record) {
            touched.add(record.txn());
            Lsn last = history.txn(record.txn()).row().lastLsn();
            if (!record.prevLsn().equals(last)) {
                throw AriesRules.PREV_LSN.broken("prev=" + last, record);
            }
        } else if (event instanceof Event.TxnRow change) {
            touched.add(change.txn());
        } else if (event instanceof Event.Finished
                && history.phase() != Phase.OPEN
                && history.phase() != Phase.ANALYSIS) {
            if (!isTableRight()) {
                throw TableDifference.between(AriesRules.TRANSACTION_TABLE, history.openTxns(), history.txnTable());
            }
            touched.clear();
        }
    }

    private boolean isTableRight() {
        if (history.phase() != Phase.STEP && history.phase() != Phase.UNDO_STEP) {
            Set<TxnId> open = history.openTxns().keySet();
            return open.equals(history.txnTable().keySet()) && open.stream().allMatch(this::isRowRight);
        }
        for (TxnId txn : touched) {
            if (!isRowRight(txn)) {
                return false;
            }
        }
        return true;
    }

    private boolean isRowRight(TxnId txn) {
        TxnEntry row = history.txnTable().get(txn);
        return history.isOpen(txn) ? history.txn(txn).hasRow(row) : row == null;
    }
}
