package crashlab.writtenlogs.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.notation.ItemValues;
import crashlab.writtenlogs.notation.LineException;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.Pointers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A log as a test gives it, which is how the engine writes one: no START, and a BEGIN for every checkpoint. */
final class EngineFormLog {
    private static final int STRETCH = 10;

    private final Set<Lsn> starts = new HashSet<>();
    private final boolean stretched;

    private EngineFormLog(boolean stretched) {
        this.stretched = stretched;
    }

    static Stable of(WrittenLog written) {
        requireWhole(written);
        Stable stable = new AriesEncoding(written, new ItemValues(written, true)).stable();
        Map<Lsn, Lsn> checkpointBegins = written.checkpointBegins();
        Set<Lsn> lsns = stable.log().stream().map(LogEntry::lsn).collect(Collectors.toSet());
        Predicate<Lsn> lacksBegin = lsn -> lsn.equals(checkpointBegins.get(lsn));
        boolean noRoom = checkpointBegins.keySet().stream()
                .filter(lacksBegin)
                .anyMatch(end -> end.value() == 0 || lsns.contains(justBefore(end)));
        return new EngineFormLog(noRoom).rewrite(stable, lacksBegin);
    }

    private static void requireWhole(WrittenLog log) {
        for (WrittenRecord record : log.records()) {
            List<Lsn> pointers = new ArrayList<>(List.of(Objects.requireNonNullElse(record.prev(), Lsn.NONE)));
            if (record.detail() instanceof WrittenRecord.Change change) {
                pointers.add(change.undoes());
            } else if (record.detail() instanceof WrittenRecord.Snapshot tables) {
                pointers.addAll(tables.dirtyPages().values());
                tables.transactions().values().forEach(row -> pointers.add(row.lastLsn()));
            }
            pointers.stream().filter(log::isCutOff).findFirst().ifPresent(lsn -> {
                String cause = "LSN " + lsn + " lies before the first record; a test needs the whole log";
                throw new LineException(record.line(), cause + ", so add the missing records");
            });
        }
    }

    private Stable rewrite(Stable stable, Predicate<Lsn> lacksBegin) {
        List<LogEntry> log = new ArrayList<>();
        for (LogEntry entry : stable.log()) {
            if (entry.record() instanceof LogRecord.Start) {
                starts.add(entry.lsn());
                continue;
            }
            if (lacksBegin.test(entry.lsn())) {
                log.add(new LogEntry(justBefore(moved(entry.lsn())), new BeginCheckpoint()));
            }
            log.add(new LogEntry(moved(entry.lsn()), Pointers.replaced(entry.record(), this::moved)));
        }
        SortedMap<PageId, PageImage> disk = new TreeMap<>(stable.disk().pages());
        disk.replaceAll((page, image) -> new PageImage(moved(image.pageLsn()), image.data()));
        Lsn master = moved(stable.master());
        return new Stable(
                DiskImage.ofPages(stable.disk().pageSize(), disk),
                log,
                lacksBegin.test(stable.master()) ? justBefore(master) : master);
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
