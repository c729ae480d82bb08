package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecordType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows each item of an ARIES log through its values: fills in those that other records tell, and checks them. */
public final class ItemValues {
    /** The most items that one page may have. */
    public static final int MAX_ITEMS_ON_A_PAGE = 1_000;

    /** What an item held for a while. Two are the same value only if they are one object or have the same text. */
    public static final class Value {
        private @Nullable String text;

        /** Null if the log does not tell. */
        public @Nullable String text() {
            return text;
        }
    }

    /** One item of one page, or the place of updates that name no item. */
    public static final class Item {
        private final @Nullable String name;
        private final List<Value> values = new ArrayList<>(List.of(new Value()));
        private Value now = values.get(0);
        private Value onDisk = now;
        private String writer = "";

        private Item(@Nullable String name) {
            this.name = name;
        }

        public @Nullable String name() {
            return name;
        }

        public List<Value> values() {
            return values;
        }

        public Value onDisk() {
            return onDisk;
        }
    }

    /** What one UPDATE or CLR did. */
    public record Write(Item item, Value before, Value after) {}

    private final Map<String, Lsn> pageLsns;
    private final Map<String, Map<String, Item>> items = new LinkedHashMap<>();
    private final Map<Lsn, Write> writes = new HashMap<>();
    private final Set<String> unlocked = new HashSet<>(Set.of(""));
    private final List<String> notes = new ArrayList<>();

    /** With {@code apart}, updates that name no item have a place for each transaction, as locks would demand. */
    public ItemValues(WrittenLog log, boolean apart) {
        pageLsns = PageLsns.onDisk(log);
        pageLsns.keySet().forEach(page -> items.put(page, new LinkedHashMap<>()));
        for (WrittenRecord record : log.records()) {
            if (record.detail() instanceof WrittenRecord.Change change) {
                String key = change.item() == null ? "\n" + (apart ? record.txn() : "") : change.item();
                follow(record, change, item(record.line(), change.page(), key, change.item()));
            } else if (record.type() != RecordType.START) {
                unlocked.add(record.txn());
            }
        }
        for (DiskLine line : log.disk()) {
            line.values()
                    .forEach((name, text) -> learn(
                            item(line.line(), line.page(), name, name).onDisk,
                            text,
                            line.line(),
                            "the disk has " + label(line.page(), name) + " = " + text + ", but at pageLSN "
                                    + pageLsns.get(line.page())
                                    + (line.pageLsn() == null ? " (state another with pageLSN=)" : "") + " it is "));
        }
    }

    /** How answers name an item: {@code P1.a}, or {@code P1} for the value of the whole page. */
    public static String label(String page, @Nullable String item) {
        return item == null || item.isEmpty() ? page : page + "." + item;
    }

    public Map<String, Lsn> pageLsns() {
        return pageLsns;
    }

    public Collection<Item> itemsOf(String page) {
        return items.getOrDefault(page, Map.of()).values();
    }

    public Write writeAt(Lsn lsn) {
        return Objects.requireNonNull(writes.get(lsn));
    }

    List<String> notes() {
        return notes;
    }

    private Item item(int line, String page, String key, @Nullable String name) {
        Map<String, Item> onPage = Objects.requireNonNull(items.get(page));
        Item item = onPage.computeIfAbsent(key, unused -> new Item(name));
        if (onPage.size() > MAX_ITEMS_ON_A_PAGE) {
            throw new LineException(line, page + " is over the limit of " + MAX_ITEMS_ON_A_PAGE + " items on a page");
        }
        return item;
    }

    private void follow(WrittenRecord record, WrittenRecord.Change change, Item item) {
        String label = label(change.page(), change.item());
        Write undone = writes.get(change.undoes());
        Value after = undone == null ? new Value() : undone.before();
        if (undone == null) {
            item.values.add(after);
        }
        learn(
                item.now,
                change.before(),
                record.line(),
                "the old value of " + label + " is given as " + change.before()
                        + ", but the records above leave it at ");
        learn(
                after,
                change.after(),
                record.line(),
                "the CLR sets " + label + " to " + change.after() + ", but before the update that it undoes, it was ");
        if (item.name != null
                && notes.isEmpty()
                && !item.writer.equals(record.txn())
                && !unlocked.contains(item.writer)) {
            notes.add("At LSN " + record.lsn() + ", " + record.txn() + " overwrites " + label + " while " + item.writer
                    + " is still running. Strict two-phase locking rules that"
                    + " out, and undo may lose a committed value.");
        }
        writes.put(record.lsn(), new Write(item, item.now, after));
        item.now = after;
        item.writer = record.type() == RecordType.UPDATE ? record.txn() : "";
        if (!record.lsn().isAfter(pageLsns.getOrDefault(change.page(), Lsn.NONE))) {
            item.onDisk = after;
        }
    }

    private static void learn(Value value, @Nullable String text, int line, String otherwise) {
        if (value.text == null) {
            value.text = text;
        } else if (text != null && !text.equalsIgnoreCase(value.text)) {
            throw new LineException(line, otherwise + value.text);
        }
    }
}
