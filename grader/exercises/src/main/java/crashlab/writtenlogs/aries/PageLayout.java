package crashlab.writtenlogs.aries;

import crashlab.engine.Bytes;
import crashlab.replay.scenario.Setup;
import crashlab.writtenlogs.notation.ItemValues;
import crashlab.writtenlogs.notation.ItemValues.Item;
import crashlab.writtenlogs.notation.ItemValues.Value;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives each item a place on its page, and each of its values a code. Values from 0 to 255 are their own codes. */
final class PageLayout {
    private static final Pattern SMALL = Pattern.compile("[1-9]?[0-9]|1[0-9][0-9]|2[0-4][0-9]|25[0-5]");

    private record Slot(int offset, int width, Map<Value, Bytes> codes, Map<Bytes, Value> values) {}

    private record Place(String page, int offset) {}

    private final ItemValues items;
    private final Map<Place, Item> byPlace = new HashMap<>();
    private final Map<Item, Slot> slots = new HashMap<>();
    private int pageSize = Setup.DEFAULT_PAGE_SIZE;

    PageLayout(ItemValues items) {
        this.items = items;
        for (String page : items.pageLsns().keySet()) {
            int offset = 0;
            for (Item item : items.itemsOf(page)) {
                Slot slot = slot(item, offset);
                slots.put(item, slot);
                byPlace.put(new Place(page, offset), item);
                offset += slot.width();
            }
            pageSize = Math.max(pageSize, offset);
        }
    }

    private static Slot slot(Item item, int offset) {
        List<Value> values = item.values();
        boolean small = values.stream()
                .map(Value::text)
                .allMatch(text -> text != null && SMALL.matcher(text).matches());
        int width = small || values.size() <= 1 << 8 ? 1 : values.size() <= 1 << 16 ? 2 : 3;
        Slot slot = new Slot(offset, width, new HashMap<>(), new HashMap<>());
        for (int index = 0; index < values.size(); index++) {
            Value value = values.get(index);
            int number = small ? Integer.parseInt(value.text()) : index;
            Bytes code = Bytes.of(
                            ByteBuffer.allocate(Integer.BYTES).putInt(number).array())
                    .slice(Integer.BYTES - width, width);
            slot.codes().put(value, code);
            slot.values().put(code, value);
        }
        return slot;
    }

    int pageSize() {
        return pageSize;
    }

    int offset(Item item) {
        return slotOf(item).offset();
    }

    Item itemAt(String page, int offset) {
        return Objects.requireNonNull(byPlace.get(new Place(page, offset)));
    }

    Bytes code(Item item, Value value) {
        return Objects.requireNonNull(slotOf(item).codes().get(value));
    }

    /** The value that these bytes stand for; null if the log does not tell. */
    @Nullable
    String text(Item item, Bytes code) {
        return Objects.requireNonNull(slotOf(item).values().get(code)).text();
    }

    Bytes onDisk(String page) {
        ByteBuffer data = ByteBuffer.allocate(pageSize);
        items.itemsOf(page)
                .forEach(
                        item -> data.put(offset(item), code(item, item.onDisk()).toArray()));
        return Bytes.of(data.array());
    }

    /** The named items of a page, with the values that these bytes give them. */
    Map<String, @Nullable String> read(String page, Bytes data) {
        Map<String, @Nullable String> values = new TreeMap<>();
        for (Item item : items.itemsOf(page)) {
            if (item.name() != null) {
                values.put(
                        item.name(),
                        text(item, data.slice(offset(item), slotOf(item).width())));
            }
        }
        return values;
    }

    private Slot slotOf(Item item) {
        return Objects.requireNonNull(slots.get(item));
    }
}
