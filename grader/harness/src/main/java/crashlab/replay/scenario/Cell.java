package crashlab.replay.scenario;

import crashlab.engine.PageId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One byte of one page. */
public record Cell(PageId page, int offset) {
    /** The cells of a range of bytes. */
    public static List<Cell> covering(PageId page, int offset, int length) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            cells.add(new Cell(page, offset + i));
        }
        return cells;
    }

    // A record's own hash code puts neighbouring pages on top of each other.
    @Override
    public int hashCode() {
        return page.value() * 1_000_003 + offset;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell && offset == cell.offset && page.equals(cell.page);
    }
}
