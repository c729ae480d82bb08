package crashlab.writtenlogs.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.scenario.Given;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Rewrites a log as the assignment's engine would have written it: no START, and a BEGIN for every checkpoint. */
final class StudentLog {
    private static final int STRETCH = 10;

    private final Set<Lsn> starts = new HashSet<>();
    private final boolean stretched;

    private StudentLog(boolean stretched) {
        this.stretched = stretched;
    }

    static Given of(Stable stable, Map<Lsn, Lsn> checkpointBegins) {
        Set<Lsn> lsns = stable.log().stream().map(LogEntry::lsn).collect(Collectors.toSet());
        Predicate<Lsn> lacksBegin = lsn -> lsn.equals(checkpointBegins.get(lsn));
        boolean noRoom = checkpointBegins.keySet().stream()
                .filter(lacksBegin)
                .anyMatch(end -> end.value() == 0 || lsns.contains(justBefore(end)));
        return new StudentLog(noRoom).rewrite(stable, lacksBegin);
    }

    private Given rewrite(Stable stable, Predicate<Lsn> lacksBegin) {
        List<LogEntry> log = new ArrayList<>();
        for (LogEntry entry : stable.log()) {
            if (entry.record() instanceof LogRecord.Start) {
                starts.add(entry.lsn());
                continue;
            }
            if (lacksBegin.test(entry.lsn())) {
                log.add(new LogEntry(justBefore(moved(entry.lsn())), new BeginCheckpoint()));
            }
            log.add(new LogEntry(moved(entry.lsn()), moved(entry.record())));
        }
        SortedMap<PageId, PageImage> disk = new TreeMap<>(stable.disk().pages());
        disk.replaceAll((page, image) -> new PageImage(moved(image.pageLsn()), image.data()));
        Lsn master = moved(stable.master());
        return new Given(log, lacksBegin.test(stable.master()) ? justBefore(master) : master, disk, Tables.EMPTY);
    }

    private LogRecord moved(LogRecord record) {
        if (record instanceof Update it) {
            return new Update(it.txn(), moved(it.prevLsn()), it.page(), it.offset(), it.before(), it.after());
        } else if (record instanceof Clr it) {
            return new Clr(
                    it.txn(),
                    moved(it.prevLsn()),
                    it.page(),
                    it.offset(),
                    it.after(),
                    moved(it.undoes()),
                    moved(it.undoNext()));
        } else if (record instanceof TxnRecord it) {
            Lsn prev = moved(it.prevLsn());
            return it instanceof Commit
                    ? new Commit(it.txn(), prev)
                    : it instanceof Abort ? new Abort(it.txn(), prev) : new End(it.txn(), prev);
        } else if (record instanceof EndCheckpoint it) {
            Map<TxnId, TxnEntry> transactions = new TreeMap<>(it.transactions());
            Map<PageId, Lsn> dirtyPages = new TreeMap<>(it.dirtyPages());
            transactions.replaceAll((txn, row) -> new TxnEntry(row.status(), moved(row.lastLsn())));
            transactions.values().removeIf(row -> row.lastLsn().isNone());
            dirtyPages.replaceAll((page, recLsn) -> moved(recLsn));
            return new EndCheckpoint(transactions, dirtyPages);
        }
        return record;
    }

    private Lsn moved(Lsn lsn) {
        if (lsn.isNone() || starts.contains(lsn)) {
            return Lsn.NONE;
        }
        return stretched ? new Lsn(lsn.value() * STRETCH + 1) : lsn;
    }

    private static Lsn justBefore(Lsn lsn) {
        return new Lsn(lsn.value() - 1);
    }
}
