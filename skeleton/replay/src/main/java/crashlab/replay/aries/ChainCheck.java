package crashlab.replay.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.SortedMap;

/** Each transaction's chain of prevLSNs, and its row in the transaction table. */
final class ChainCheck implements Check {
    private final History history;

    ChainCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Appended appended && appended.record() instanceof TxnRecord record) {
            Lsn last = history.txn(record.txn()).row().lastLsn();
            if (!record.prevLsn().equals(last)) {
                throw AriesRules.PREV_LSN.broken("prev=" + last, record);
            }
        } else if (event instanceof Event.Finished
                && history.phase() != Phase.OPEN
                && history.phase() != Phase.ANALYSIS) {
            SortedMap<TxnId, TxnEntry> expected = history.openTxns();
            if (!expected.equals(history.txnTable())) {
                throw TableDifference.between(AriesRules.TRANSACTION_TABLE, expected, history.txnTable());
            }
        }
    }
}
