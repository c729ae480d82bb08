package crashlab.engine.db;

import crashlab.engine.PageId;
import crashlab.engine.device.DataDevice;
import crashlab.engine.device.PageImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Pages of eight bytes in a map. Each read and write is noted. */
final class MemoryPages implements DataDevice {
    final List<String> events = new ArrayList<>();
    private final Map<PageId, PageImage> pages = new HashMap<>();

    @Override
    public int pageSize() {
        return 8;
    }

    @Override
    public PageImage read(PageId page) {
        events.add("read " + page);
        return pages.getOrDefault(page, PageImage.blank(pageSize()));
    }

    @Override
    public void write(PageId page, PageImage image) {
        events.add("write " + page);
        pages.put(page, image);
    }

    @Override
    public void sync() {
        events.add("sync");
    }
}
