package crashlab.replay.scenario;

import crashlab.engine.PageId;
import java.util.ArrayList;
import java.util.List;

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
}
