package crashlab.writtenlogs.databasefolder;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.file.FolderReader;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.notation.LogReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The part of a real log that a restart needs: back to the master record, each recLSN and each loser's start. */
final class NeededLog {
    private NeededLog() {}

    static List<LogEntry> of(FolderReader folder) {
        Lsn start = Lsn.max(folder.master(), new Lsn(0));
        Map<TxnId, Lsn> anyRecordOf = new HashMap<>();
        Set<TxnId> ended = new HashSet<>();
        for (LogEntry entry : from(start, folder)) {
            if (entry.record() instanceof End end) {
                ended.add(end.txn());
            } else if (entry.record() instanceof TxnRecord record) {
                anyRecordOf.putIfAbsent(record.txn(), entry.lsn());
            } else if (entry.record() instanceof EndCheckpoint tables) {
                tables.transactions().forEach((txn, row) -> anyRecordOf.merge(txn, row.lastLsn(), Lsn::max));
                start = tables.dirtyPages().values().stream().reduce(start, Lsn::min);
            }
        }
        anyRecordOf.keySet().removeAll(ended);
        for (Lsn lsn : anyRecordOf.values()) {
            start = lsn.isNone() ? start : Lsn.min(start, firstOfChain(lsn, folder));
        }
        List<LogEntry> needed = from(start, folder);
        // In a log that starts later, the notation takes a pointer to 0 for "no record".
        return needed.stream().anyMatch(NeededLog::pointsAtZero) ? from(Lsn.NONE, folder) : needed;
    }

    private static Lsn firstOfChain(Lsn from, FolderReader folder) {
        Lsn first = from;
        while (folder.record(first) instanceof TxnRecord record
                && !record.prevLsn().isNone()
                && record.prevLsn().isBefore(first)) {
            first = record.prevLsn();
        }
        return first;
    }

    private static boolean pointsAtZero(LogEntry entry) {
        return (entry.record() instanceof TxnRecord record && record.prevLsn().value() == 0)
                || (entry.record() instanceof Clr clr && clr.undoNext().value() == 0);
    }

    private static List<LogEntry> from(Lsn start, FolderReader folder) {
        long bytes = folder.logEnd().value() - start.value();
        List<LogEntry> entries = bytes > LogReader.MAX_BYTES
                ? List.of()
                : folder.log(start).limit(LogReader.MAX_RECORDS + 1).toList();
        if (bytes > LogReader.MAX_BYTES || entries.size() > LogReader.MAX_RECORDS) {
            throw new InputException("its restart needs more of the log than the limit of " + LogReader.MAX_RECORDS
                    + " records or " + (LogReader.MAX_BYTES >> 20) + " MiB");
        }
        return entries;
    }
}
