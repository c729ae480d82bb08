package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.recovery.AnalysisPass;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.TransactionTable;
import crashlab.engine.table.TxnStatus;
import java.util.HashSet;
import java.util.Set;

/** Analysis that takes every checkpoint's word for a recLSN, which may let redo start later. */
public final class AriesAnalysis implements AnalysisPass {
    private final RecoveryContext context;
    private final TransactionTable transactions;
    private final Set<TxnId> seen = new HashSet<>();

    public AriesAnalysis(RecoveryContext context) {
        this.context = context;
        this.transactions = context.transactions();
    }

    @Override
    public void rebuildTables() {
        for (LogEntry entry : context.log().scanFrom(context.log().readMaster())) {
            if (entry.record() instanceof PageRecord change) {
                context.dirtyPages().putIfAbsent(change.page(), entry.lsn());
            }
            if (entry.record() instanceof TxnRecord record) {
                follow(record, entry.lsn());
            } else if (entry.record() instanceof EndCheckpoint checkpoint) {
                checkpoint.dirtyPages().forEach(context.dirtyPages()::put);
                checkpoint.transactions().forEach((txn, row) -> {
                    if (seen.add(txn)) {
                        transactions.put(txn, row.status(), row.lastLsn());
                    } else if (transactions.contains(txn) && row.status() != TxnStatus.RUNNING) {
                        transactions.setStatus(txn, row.status());
                    }
                });
            }
        }
    }

    @Override
    public void closeTransactions() {
        transactions.snapshot().forEach((txn, row) -> {
            if (row.status() != TxnStatus.ABORTING) {
                TxnRecord closing =
                        row.status() == TxnStatus.RUNNING ? new Abort(txn, row.lastLsn()) : new End(txn, row.lastLsn());
                follow(closing, context.log().append(closing));
            }
        });
    }

    private void follow(TxnRecord record, Lsn lsn) {
        TxnId txn = record.txn();
        seen.add(txn);
        if (record instanceof End) {
            transactions.remove(txn);
        } else if (record instanceof Commit || record instanceof Abort) {
            transactions.put(txn, record instanceof Commit ? TxnStatus.COMMITTING : TxnStatus.ABORTING, lsn);
        } else {
            transactions.put(txn, transactions.contains(txn) ? transactions.status(txn) : TxnStatus.RUNNING, lsn);
        }
    }
}
