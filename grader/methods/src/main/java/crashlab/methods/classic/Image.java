package crashlab.methods.classic;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.Redoable;
import crashlab.engine.log.ClassicRecord.Undoable;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.scenario.Cell;
import crashlab.replay.trace.Event;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One value that a record holds: the bytes before it or the bytes after it, and where they go. */
public record Image(LogEntry entry, boolean old, PageId page, int offset, Bytes bytes) {
    /** The old values in these records, in their order. */
    public static List<Image> before(List<LogEntry> entries) {
        List<Image> images = new ArrayList<>();
        for (LogEntry entry : entries) {
            if (entry.record() instanceof Undoable it) {
                images.add(new Image(entry, true, it.page(), it.offset(), it.before()));
            }
        }
        return images;
    }

    /** The new values in these records, in their order. */
    public static List<Image> after(List<LogEntry> entries) {
        List<Image> images = new ArrayList<>();
        for (LogEntry entry : entries) {
            if (entry.record() instanceof Redoable it) {
                images.add(new Image(entry, false, it.page(), it.offset(), it.after()));
            }
        }
        return images;
    }

    /** For each byte that the images cover, the first image to do so. */
    public static Map<Cell, Image> firstOfEachByte(List<Image> images) {
        Map<Cell, Image> first = new LinkedHashMap<>();
        images.forEach(image -> image.cells().forEach(cell -> first.putIfAbsent(cell, image)));
        return first;
    }

    /** For each byte that the images cover, the last image to do so. */
    public static Map<Cell, Image> lastOfEachByte(List<Image> images) {
        Map<Cell, Image> last = new LinkedHashMap<>();
        images.forEach(image -> image.cells().forEach(cell -> last.put(cell, image)));
        return last;
    }

    public static String name(Cell cell) {
        return cell.page() + " @" + cell.offset();
    }

    public TxnId txn() {
        return ((TxnRecord) entry.record()).txn();
    }

    public List<Cell> cells() {
        return Cell.covering(page, offset, bytes.length());
    }

    public Bytes at(Cell cell) {
        return bytes.slice(cell.offset() - offset, 1);
    }

    /** The write that puts this value on its page. */
    public Event.Changed asWrite() {
        return new Event.Changed(page, offset, bytes);
    }

    @Override
    public String toString() {
        return (old ? "undone: " : "redone: ") + entry;
    }
}
