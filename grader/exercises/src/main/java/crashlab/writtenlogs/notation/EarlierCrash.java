package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** A log as a crash just after one of its records would have left it. */
public final class EarlierCrash {
    private EarlierCrash() {}

    public static WrittenLog after(Lsn lsn, WrittenLog log) {
        List<WrittenRecord> all = log.records();
        Lsn last = log.last();
        if (log.isCutOff(lsn) || lsn.isAfter(last)) {
            throw new InputException("--crash-at " + lsn + " is outside the log"
                    + (all.isEmpty() ? "" : ", which runs from " + all.get(0).lsn() + " to " + last));
        } else if (lsn.equals(last)) {
            return log;
        }
        List<WrittenRecord> kept =
                all.stream().filter(record -> !record.lsn().isAfter(lsn)).toList();
        List<String> notes = new ArrayList<>(log.notes());
        notes.add("The crash comes just after record " + lsn + "."
                + (log.disk().isEmpty()
                        ? ""
                        : " What the log says of the disk is left out where it may hold only for the later crash."));
        WrittenLog cut = new WrittenLog(log.method(), log.title(), unchanged(log, lsn), kept, notes, null, log.idle());
        Lsn master = log.statedMaster();
        return master == null || (!master.isNone() && !cut.checkpointBegins().containsValue(master))
                ? cut
                : new WrittenLog(cut.method(), cut.title(), cut.disk(), kept, notes, master, log.idle());
    }

    /** The items that no record has changed so far, where a later old value or the disk tells what they hold. */
    private static List<DiskLine> unchanged(WrittenLog log, Lsn lsn) {
        Set<List<String>> changed = new HashSet<>();
        Map<String, Map<String, String>> pages = new LinkedHashMap<>();
        BiConsumer<List<String>, String> hold =
                (place, value) -> pages.computeIfAbsent(place.get(0), page -> new LinkedHashMap<>())
                        .put(place.get(1), value);
        for (WrittenRecord record : log.records()) {
            if (record.detail() instanceof WrittenRecord.Change change && change.item() != null) {
                List<String> place = List.of(change.page(), change.item());
                if (changed.add(place) && record.lsn().isAfter(lsn) && change.before() != null) {
                    hold.accept(place, change.before());
                }
            }
        }
        for (DiskLine line : log.disk()) {
            line.values().forEach((item, value) -> {
                if (!changed.contains(List.of(line.page(), item))) {
                    hold.accept(List.of(line.page(), item), value);
                }
            });
        }
        return pages.entrySet().stream()
                .map(page -> new DiskLine(0, page.getKey(), null, page.getValue()))
                .toList();
    }
}
