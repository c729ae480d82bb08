package crashlab.aries;

import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.recovery.AnalysisPass;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lets a checkpoint's recLSN replace the scanned one. All ENDs come before all ABORTs. */
public final class AriesAnalysis extends Worker implements AnalysisPass {
    public AriesAnalysis(RecoveryContext context) {
        super(context);
    }

    @Override
    public void rebuildTables() {
        List<TxnId> ended = new ArrayList<>();
        for (LogEntry entry : log.scanFrom(log.readMaster())) {
            LogRecord record = entry.record();
            if (record instanceof TxnRecord own) {
                txns.put(own.txn(), txns.contains(own.txn()) ? txns.status(own.txn()) : TxnStatus.RUNNING, entry.lsn());
            }
            if (record instanceof PageRecord change) {
                pages.putIfAbsent(change.page(), entry.lsn());
            } else if (record instanceof Commit commit) {
                txns.setStatus(commit.txn(), TxnStatus.COMMITTING);
            } else if (record instanceof Abort abort) {
                txns.setStatus(abort.txn(), TxnStatus.ABORTING);
            } else if (record instanceof End end) {
                txns.remove(end.txn());
                ended.add(end.txn());
            } else if (record instanceof EndCheckpoint checkpoint) {
                merge(checkpoint, ended);
            }
        }
    }

    @Override
    public void closeTransactions() {
        for (TxnId txn : txns.snapshot().keySet()) {
            if (txns.status(txn) == TxnStatus.COMMITTING) {
                finish(txn);
            }
        }
        for (TxnId txn : txns.snapshot().keySet()) {
            if (txns.status(txn) == TxnStatus.RUNNING) {
                txns.put(txn, TxnStatus.ABORTING, log.append(new Abort(txn, txns.lastLsn(txn))));
            }
        }
    }

    private void merge(EndCheckpoint checkpoint, List<TxnId> ended) {
        checkpoint.dirtyPages().forEach(pages::put);
        for (Map.Entry<TxnId, TxnEntry> row : checkpoint.transactions().entrySet()) {
            TxnId txn = row.getKey();
            if (!txns.contains(txn) && !ended.contains(txn)) {
                txns.put(txn, row.getValue().status(), row.getValue().lastLsn());
            } else if (txns.contains(txn) && txns.status(txn) == TxnStatus.RUNNING) {
                txns.setStatus(txn, row.getValue().status());
            }
        }
    }
}
