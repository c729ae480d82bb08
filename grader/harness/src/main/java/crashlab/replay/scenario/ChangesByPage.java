package crashlab.replay.scenario;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The changes of a given log by page, for a method in which a pageLSN says exactly which of them a page has. */
public final class ChangesByPage {
    private final InitialState initial;
    private final int pageSize;
    private final SortedMap<PageId, List<LoggedWrite>> writes = new TreeMap<>();

    public ChangesByPage(Scenario scenario) {
        initial = scenario.initial();
        pageSize = scenario.setup().pageSize();
        initial.disk().keySet().forEach(page -> writes.put(page, new ArrayList<>()));
    }

    /** With no new value, any byte of the page may change. */
    public void add(LoggedWrite write) {
        writes.computeIfAbsent(write.page(), unused -> new ArrayList<>()).add(write);
    }

    /** For each page that the disk has out of date, the first change that it lacks. */
    public SortedMap<PageId, Lsn> firstMissing() {
        SortedMap<PageId, Lsn> missing = new TreeMap<>();
        writes.forEach((page, own) -> own.stream()
                .map(LoggedWrite::lsn)
                .filter(onDisk(page).pageLsn()::isBefore)
                .findFirst()
                .ifPresent(lsn -> missing.put(page, lsn)));
        return missing;
    }

    /** Throws if an old value, or with {@code withDisk} a page on disk, contradicts the records before it. */
    public void requireValuesAgree(boolean withDisk) {
        writes.forEach((page, own) -> {
            PageImage disk = onDisk(page);
            boolean older = initial.log().isEmpty()
                    || disk.pageLsn().isBefore(initial.log().get(0).lsn());
            if (withDisk && !older && own.stream().map(LoggedWrite::lsn).noneMatch(disk.pageLsn()::equals)) {
                throw Impossibility.ofDisk(
                        initial, page, Lsn.NONE, "no record with the LSN " + disk.pageLsn() + " changes " + page);
            }
            Map<Integer, Byte> logged = new HashMap<>();
            Bytes base = withDisk && older ? disk.data() : null;
            for (LoggedWrite write : own) {
                requireOldValue(write, logged, base);
                Bytes after = write.after();
                if (after == null) {
                    logged.clear();
                    base = null;
                }
                for (int index = 0; after != null && index < after.length(); index++) {
                    logged.put(write.offset() + index, after.get(index));
                }
                if (withDisk && write.lsn().equals(disk.pageLsn())) {
                    requireOnDisk(page, logged);
                    base = disk.data();
                }
            }
        });
    }

    private void requireOldValue(LoggedWrite write, Map<Integer, Byte> logged, @Nullable Bytes base) {
        Bytes before = write.before();
        for (int index = 0; before != null && index < before.length(); index++) {
            int offset = write.offset() + index;
            Byte held = logged.containsKey(offset) || base == null ? logged.get(offset) : (Byte) base.get(offset);
            if (held != null && held != before.get(index)) {
                throw Impossibility.ofRecord(
                        write.lsn(),
                        "its old value of " + write.page() + " @" + offset + " is " + before.slice(index, 1) + ", but "
                                + (logged.containsKey(offset) ? "the records before it leave " : "the disk has ")
                                + Bytes.of(held) + " there");
            }
        }
    }

    private void requireOnDisk(PageId page, Map<Integer, Byte> logged) {
        PageImage disk = onDisk(page);
        new TreeMap<>(logged).forEach((offset, value) -> {
            if (disk.data().get(offset) != value) {
                throw Impossibility.ofDisk(
                        initial,
                        page,
                        disk.pageLsn(),
                        "at pageLSN " + disk.pageLsn() + ", " + page + " @" + offset + " is " + Bytes.of(value)
                                + ", not " + disk.data().slice(offset, 1));
            }
        });
    }

    private PageImage onDisk(PageId page) {
        return initial.disk().getOrDefault(page, PageImage.blank(pageSize));
    }
}
