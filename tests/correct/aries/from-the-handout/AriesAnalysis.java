package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.recovery.AnalysisPass;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.DirtyPageTable;
import crashlab.engine.table.TransactionTable;
import crashlab.engine.table.TxnStatus;
import java.util.HashSet;
import java.util.Set;

/** Task 3: analysis. It works out from the log what the two tables held at the crash. It touches no page. */
public final class AriesAnalysis implements AnalysisPass {
    private final LogManager log;
    private final TransactionTable transactions;
    private final DirtyPageTable dirtyPages;
    private final Journal journal;

    public AriesAnalysis(RecoveryContext context) {
        journal = new Journal(context);
        log = context.log();
        transactions = context.transactions();
        dirtyPages = context.dirtyPages();
    }

    /**
     * Scans from the checkpoint that the master record names, or from the start if there is none, and fills both
     * tables. It logs nothing.
     *
     * <p>Any record can be the first that you see of its transaction. An UPDATE or CLR dirties its page, and never
     * raises a recLSN. The tables in an END_CHECKPOINT may be older than records that you have already seen: an
     * ended transaction stays ended, the larger lastLSN wins, a status only advances, and an older recLSN wins.
     *
     * <p>Rules: analysis-start, analysis-transactions, analysis-dirty-pages.
     */
    @Override
    public void rebuildTables() {
        Set<TxnId> ended = new HashSet<>();
        for (LogEntry entry : log.scanFrom(log.readMaster())) {
            LogRecord record = entry.record();
            if (record instanceof End end) {
                ended.add(end.txn());
                transactions.remove(end.txn());
            } else if (record instanceof TxnRecord step) {
                mergeTransaction(step.txn(), impliedStatus(step), entry.lsn());
                if (step instanceof PageRecord change) {
                    mergePage(change.page(), entry.lsn());
                }
            } else if (record instanceof EndCheckpoint checkpoint) {
                checkpoint.dirtyPages().forEach(this::mergePage);
                checkpoint.transactions().forEach((txn, row) -> {
                    if (!ended.contains(txn)) {
                        mergeTransaction(txn, row.status(), row.lastLsn());
                    }
                });
            }
        }
    }

    /**
     * Appends END for each committing transaction and takes it out of the table. Appends ABORT for each running one
     * and marks it aborting. Any order will do. Afterwards the table holds exactly the losers.
     *
     * <p>Rules: closing-pass, prev-lsn, transaction-table.
     */
    @Override
    public void closeTransactions() {
        transactions.snapshot().forEach((txn, row) -> {
            if (row.status() == TxnStatus.COMMITTING) {
                journal.end(txn);
            } else if (row.status() == TxnStatus.RUNNING) {
                journal.markAborted(txn);
            }
        });
    }

    private static TxnStatus impliedStatus(TxnRecord record) {
        if (record instanceof Commit) {
            return TxnStatus.COMMITTING;
        }
        return record instanceof Abort ? TxnStatus.ABORTING : TxnStatus.RUNNING;
    }

    private void mergeTransaction(TxnId txn, TxnStatus status, Lsn lastLsn) {
        if (!transactions.contains(txn)) {
            transactions.put(txn, status, lastLsn);
            return;
        }
        TxnStatus known = transactions.status(txn);
        Lsn newest = Lsn.max(transactions.lastLsn(txn), lastLsn);
        transactions.put(txn, known == TxnStatus.RUNNING ? status : known, newest);
    }

    private void mergePage(PageId page, Lsn recLsn) {
        dirtyPages.put(page, dirtyPages.contains(page) ? Lsn.min(dirtyPages.recLsn(page), recLsn) : recLsn);
    }
}
