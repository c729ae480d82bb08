package crashlab.writtenlogs.databasefolder;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.notation.ItemValues;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The byte ranges that a log changes. One that overlaps no other is an item, and is named by its offset. */
final class ByteRanges {
    /** The length of each item, by page and offset. */
    private final Map<PageId, NavigableMap<Integer, Integer>> items = new TreeMap<>();

    private boolean allAreItems = true;

    private record Range(int start, int end) {}

    ByteRanges(List<LogEntry> log) {
        Map<PageId, Set<Range>> ranges = new TreeMap<>();
        for (LogEntry entry : log) {
            if (entry.record() instanceof PageRecord change) {
                ranges.computeIfAbsent(change.page(), page -> new HashSet<>())
                        .add(new Range(
                                change.offset(),
                                change.offset() + change.after().length()));
            }
        }
        ranges.forEach((page, onPage) -> items.put(page, itemsAmong(onPage)));
    }

    Set<PageId> pages() {
        return items.keySet();
    }

    /** What the page's items hold, by offset. */
    Map<Integer, Bytes> itemsOn(PageId page, Bytes data) {
        Map<Integer, Bytes> values = new TreeMap<>();
        Objects.requireNonNull(items.get(page)).forEach((offset, length) -> {
            if (length > data.length() - offset) {
                throw new InputException("the log changes " + page + " @" + offset + ", past the end of the page");
            }
            values.put(offset, data.slice(offset, length));
        });
        return values;
    }

    boolean isItem(PageId page, int offset) {
        return Objects.requireNonNull(items.get(page)).containsKey(offset);
    }

    boolean allAreItems() {
        return allAreItems;
    }

    private NavigableMap<Integer, Integer> itemsAmong(Set<Range> ranges) {
        List<Range> sorted =
                ranges.stream().sorted(Comparator.comparing(Range::start)).toList();
        NavigableMap<Integer, Integer> alone = new TreeMap<>();
        int reached = 0;
        for (int index = 0; index < sorted.size(); index++) {
            Range range = sorted.get(index);
            boolean clear = reached <= range.start()
                    && (index + 1 == sorted.size()
                            || range.end() <= sorted.get(index + 1).start());
            // The ranges that are no item share one more place on the page.
            if (clear && alone.size() < ItemValues.MAX_ITEMS_ON_A_PAGE - 1) {
                alone.put(range.start(), range.end() - range.start());
            } else {
                allAreItems = false;
            }
            reached = Math.max(reached, range.end());
        }
        return alone;
    }
}
