package crashlab.writtenlogs.notation;

import crashlab.engine.Bytes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The items of a scenario or a report are runs of bytes, such as {@code @4}, and its disk lines give single bytes. */
final class ByteItems {
    private static final Pattern ITEM = Pattern.compile("(?:(.*)\\.)?@([0-9]{1,9})");
    private static final Pattern HEX = Pattern.compile("0x(?:[0-9a-f]{2}){2,}");

    /** The length of each item, by page and offset. */
    private final Map<String, NavigableMap<Integer, Integer>> lengths = new HashMap<>();

    private final Set<String> overlapping = new HashSet<>();

    private ByteItems() {}

    /** The disk lines with one value for each item. With {@code blank}, a byte that no line gives is 0. */
    static List<DiskLine> settle(List<Draft> drafts, List<DiskLine> disk, boolean blank, List<String> notes) {
        ByteItems items = new ByteItems();
        drafts.stream().filter(draft -> draft.type.isChange()).forEach(items::add);
        if (!items.overlapping.isEmpty()) {
            notes.add("Changes are shown without their bytes on pages where ranges overlap.");
            drafts.stream()
                    .filter(draft -> items.overlapping.contains(draft.page))
                    .forEach(draft -> {
                        draft.item = null;
                        draft.before = null;
                        draft.after = null;
                        draft.valuesByOrder = false;
                    });
        }
        List<DiskLine> lines = new ArrayList<>(disk.stream().map(items::whole).toList());
        Map<String, String> zeros = new TreeMap<>();
        if (blank) {
            items.lengths.forEach((page, onPage) -> onPage.forEach((at, length) ->
                    zeros.put(page + ".@" + at, Bytes.zeros(length).toString())));
            lines.forEach(line -> line.values().keySet().forEach(zeros::remove));
        }
        if (!zeros.isEmpty()) {
            lines.add(new DiskLine(0, "", null, zeros));
        }
        return lines;
    }

    private void add(Draft draft) {
        Matcher item = ITEM.matcher(draft.label());
        String value = draft.after == null ? draft.before : draft.after;
        if (!item.matches() || item.group(1) == null || value == null) {
            return;
        }
        int offset = Integer.parseInt(item.group(2));
        int length = length(value);
        NavigableMap<Integer, Integer> onPage = lengths.computeIfAbsent(item.group(1), page -> new TreeMap<>());
        Map.Entry<Integer, Integer> near = onPage.lowerEntry(offset + length);
        if (near != null && near.getKey() + near.getValue() > offset && !near.equals(Map.entry(offset, length))) {
            // Only a record that names its page can do without its item.
            draft.require(
                    !draft.page.isEmpty(),
                    () -> "these bytes overlap part of " + item.group(1) + " @" + near.getKey()
                            + ", and a classic log has whole items only");
            overlapping.add(draft.page);
        }
        onPage.put(offset, length);
    }

    private static int length(String value) {
        return HEX.matcher(value).matches() ? value.length() / 2 - 1 : 1;
    }

    private DiskLine whole(DiskLine line) {
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, byte[]> wide = new LinkedHashMap<>();
        line.values().forEach((name, value) -> {
            Matcher item = ITEM.matcher(name);
            String page = !item.matches() ? "" : item.group(1) == null ? line.page() : item.group(1);
            NavigableMap<Integer, Integer> onPage = lengths.getOrDefault(page, Collections.emptyNavigableMap());
            if (onPage.isEmpty() || !(value.matches("[0-9]{1,3}") || length(value) > 1)) {
                values.put(name, value);
                return;
            }
            byte[] bytes = length(value) > 1
                    ? HexFormat.of().parseHex(value.substring(2))
                    : new byte[] {(byte) Integer.parseInt(value)};
            String prefix = name.substring(0, name.indexOf('@') + 1);
            for (int index = 0; index < bytes.length; index++) {
                int offset = Integer.parseInt(item.group(2)) + index;
                Map.Entry<Integer, Integer> owner = onPage.floorEntry(offset);
                if (owner != null && owner.getValue() > 1 && offset < owner.getKey() + owner.getValue()) {
                    wide.computeIfAbsent(prefix + owner.getKey(), unused -> new byte[owner.getValue()])[
                                    offset - owner.getKey()] =
                            bytes[index];
                } else {
                    values.put(
                            prefix + offset,
                            bytes.length == 1 ? value : Bytes.of(bytes[index]).toString());
                }
            }
        });
        wide.forEach((name, bytes) -> values.put(name, Bytes.of(bytes).toString()));
        return new DiskLine(
                line.line(), line.page(), line.pageLsn(), overlapping.contains(line.page()) ? Map.of() : values);
    }
}
