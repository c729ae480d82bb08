package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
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
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Takes the checkpoints in first, and then replays the records over them. All ABORTs come before all ENDs. */
public final class AriesAnalysis implements AnalysisPass {
    private final RecoveryContext context;
    private final Journal journal;

    public AriesAnalysis(RecoveryContext context) {
        this.context = context;
        this.journal = new Journal(context);
    }

    @Override
    public void rebuildTables() {
        List<LogEntry> entries = journal.scan(context.log().readMaster()).toList();
        Map<TxnId, TxnEntry> rows = new HashMap<>();
        Map<PageId, Lsn> pages = new HashMap<>();
        entries.stream()
                .map(LogEntry::record)
                .filter(EndCheckpoint.class::isInstance)
                .map(EndCheckpoint.class::cast)
                .forEach(checkpoint -> {
                    rows.putAll(checkpoint.transactions());
                    checkpoint.dirtyPages().forEach((page, recLsn) -> pages.merge(page, recLsn, Lsn::min));
                });
        for (LogEntry entry : entries) {
            if (entry.record() instanceof PageRecord change) {
                pages.merge(change.page(), entry.lsn(), Lsn::min);
            }
            if (entry.record() instanceof TxnRecord record) {
                rows.compute(record.txn(), (txn, row) -> after(row == null ? TxnStatus.RUNNING : row.status(), entry));
            }
        }
        rows.forEach((txn, row) -> context.transactions().put(txn, row.status(), row.lastLsn()));
        pages.forEach(context.dirtyPages()::put);
    }

    @Override
    public void closeTransactions() {
        withStatus(TxnStatus.RUNNING).forEach(txn -> {
            journal.chain(txn, prev -> new Abort(txn, prev));
            context.transactions().setStatus(txn, TxnStatus.ABORTING);
        });
        withStatus(TxnStatus.COMMITTING).forEach(journal::end);
    }

    private Stream<TxnId> withStatus(TxnStatus status) {
        return context.transactions().snapshot().entrySet().stream()
                .filter(row -> row.getValue().status() == status)
                .map(Map.Entry::getKey)
                .sorted(Comparator.reverseOrder());
    }

    private static TxnEntry after(TxnStatus status, LogEntry entry) {
        if (entry.record() instanceof End) {
            return null;
        }
        boolean commit = entry.record() instanceof Commit;
        return new TxnEntry(
                commit ? TxnStatus.COMMITTING : entry.record() instanceof Abort ? TxnStatus.ABORTING : status,
                entry.lsn());
    }
}
