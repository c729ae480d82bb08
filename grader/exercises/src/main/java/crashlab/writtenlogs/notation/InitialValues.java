package crashlab.writtenlogs.notation;

import crashlab.replay.method.RecoveryMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works the values that items have before the first record into the records, or else into the disk lines. */
final class InitialValues {
    private InitialValues() {}

    /** Also settles which of two values is the old one, as initial values may tell. Returns all disk lines. */
    static List<DiskLine> apply(
            LineReader lines, RecoveryMethod method, @Nullable ValueOrder order, List<DiskLine> stated) {
        Map<String, Set<String>> labels = lines.values.initial.isEmpty() ? Map.of() : labelsByName(lines.drafts);
        Map<String, String> initial = new HashMap<>();
        List<DiskLine> disk = new ArrayList<>(stated);
        Set<String> onDisk = new HashSet<>();
        stated.forEach(
                line -> onDisk.addAll(line.page().isEmpty() ? line.values().keySet() : Set.of(line.page())));
        for (StatedValues.Initial value : lines.values.initial) {
            Set<String> meant = labels.getOrDefault(value.name().text().toLowerCase(Locale.ROOT), Set.of());
            String name = lines.names.item(value.name());
            if (meant.size() > 1 || meant.contains("")) {
                throw new LineException(value.line(), "the records do not show which item " + name + " is");
            }
            String earlier =
                    initial.put(meant.isEmpty() ? name : meant.iterator().next(), value.value());
            if (earlier != null && !earlier.equals(value.value())) {
                throw new LineException(value.line(), name + " has an initial value already");
            } else if (meant.isEmpty() && onDisk.add(name)) {
                // No record changes it, so the disk still has it.
                boolean page = method.notation().namesPages();
                disk.add(new DiskLine(value.line(), page ? name : "", null, Map.of(page ? "" : name, value.value())));
            }
        }
        new OldValues(method, lines.drafts, initial).settle(order, lines.notes);
        return List.copyOf(disk);
    }

    /** The items that each name may stand for; an empty label is a change that names no item. */
    private static Map<String, Set<String>> labelsByName(List<Draft> drafts) {
        Map<String, Set<String>> labels = new HashMap<>();
        for (Draft draft : drafts) {
            if (draft.type.isChange()) {
                Stream.of(draft.label(), String.valueOf(draft.item), draft.page)
                        .forEach(
                                name -> labels.computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> new HashSet<>())
                                        .add(draft.item == null ? "" : draft.label()));
            }
        }
        return labels;
    }
}
