package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The pageLSN of each page on disk at the crash: as a disk line states it, or else the least that the log proves. */
final class PageLsns {
    private PageLsns() {}

    /** Every page that the log names, in the order in which it first does. */
    static Map<String, Lsn> onDisk(WrittenLog log) {
        Map<String, Lsn> onDisk = new LinkedHashMap<>();
        Map<String, Deque<Lsn>> unproven = new LinkedHashMap<>();
        Map<Lsn, String> changedBy = new HashMap<>();
        Map<Lsn, Lsn> begins = log.checkpointBegins();
        for (WrittenRecord record : log.records()) {
            if (record.detail() instanceof WrittenRecord.Change change) {
                onDisk.putIfAbsent(change.page(), Lsn.NONE);
                unproven.computeIfAbsent(change.page(), page -> new ArrayDeque<>())
                        .add(record.lsn());
                changedBy.put(record.lsn(), change.page());
            } else if (record.detail() instanceof WrittenRecord.Snapshot tables) {
                tables.dirtyPages().keySet().forEach(page -> onDisk.putIfAbsent(page, Lsn.NONE));
                // All before a page's recLSN is on disk; so is all before the checkpoint, of a page that it leaves out.
                Lsn begin = begins.getOrDefault(record.lsn(), record.lsn());
                unproven.forEach((page, changes) -> {
                    while (!changes.isEmpty()
                            && changes.getFirst().isBefore(tables.dirtyPages().getOrDefault(page, begin))) {
                        onDisk.put(page, changes.removeFirst());
                    }
                });
                unproven.values().removeIf(Deque::isEmpty);
            }
        }
        Set<String> stated = new HashSet<>();
        for (DiskLine line : log.disk()) {
            if (!stated.add(line.page())) {
                throw new LineException(line.line(), line.page() + " has a disk line already");
            }
            Lsn proven = onDisk.getOrDefault(line.page(), Lsn.NONE);
            Lsn pageLsn = Objects.requireNonNullElse(line.pageLsn(), proven);
            if (!pageLsn.isNone() && !log.isCutOff(pageLsn) && !line.page().equals(changedBy.get(pageLsn))) {
                boolean ahead = pageLsn.isAfter(log.last());
                throw new LineException(
                        line.line(),
                        "pageLSN=" + pageLsn
                                + (ahead
                                        ? " lies past the end of the log, which write-ahead logging rules out"
                                        : " is no change of " + line.page()));
            }
            if (pageLsn.isBefore(proven)) {
                throw new LineException(
                        line.line(),
                        "pageLSN=" + pageLsn + ", but a checkpoint's dirty page table shows that " + line.page()
                                + " was written with record " + proven);
            }
            onDisk.put(line.page(), pageLsn);
        }
        return onDisk;
    }
}
