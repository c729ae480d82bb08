package crashlab.engine.db;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.device.DataDevice;
import crashlab.engine.device.PageImage;
import crashlab.engine.table.DirtyPageTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** A steal, no-force buffer pool that evicts the unpinned page that was pinned longest ago. */
final class LruPool implements BufferPool {
    private final DataDevice data;
    private final int capacity;
    private final DirtyPageTable dirtyPages;
    private final BiConsumer<PageId, Lsn> beforeWrite;
    private final EngineObserver observer;
    private final Map<PageId, Frame> frames = new LinkedHashMap<>();

    LruPool(
            DataDevice data,
            int capacity,
            DirtyPageTable dirtyPages,
            BiConsumer<PageId, Lsn> beforeWrite,
            EngineObserver observer) {
        this.data = data;
        this.capacity = capacity;
        this.dirtyPages = dirtyPages;
        this.beforeWrite = beforeWrite;
        this.observer = observer;
    }

    @Override
    public Page pin(PageId page) {
        Frame frame = frames.remove(Objects.requireNonNull(page, "page is null"));
        if (frame == null) {
            if (frames.size() >= capacity) {
                evictOne();
            }
            frame = new Frame(page, data.read(page));
        }
        frames.put(page, frame);
        return new PinnedPage(frame, observer);
    }

    @Override
    public boolean isDirty(PageId page) {
        Frame frame = frames.get(page);
        return frame != null && frame.dirty;
    }

    @Override
    public void flush(PageId page) {
        Frame frame = frames.get(page);
        if (frame != null && frame.dirty) {
            beforeWrite.accept(page, frame.pageLsn);
            data.write(page, frame.image());
            frame.dirty = false;
            dirtyPages.remove(page);
        }
    }

    @Override
    public void flushAll() {
        List.copyOf(frames.keySet()).forEach(this::flush);
    }

    SortedMap<PageId, PageImage> residents() {
        SortedMap<PageId, PageImage> images = new TreeMap<>();
        frames.forEach((page, frame) -> images.put(page, frame.image()));
        return images;
    }

    private void evictOne() {
        for (Frame frame : frames.values()) {
            if (frame.pins == 0) {
                flush(frame.id);
                frames.remove(frame.id);
                observer.evicted(frame.id);
                return;
            }
        }
        throw new PoolExhaustedException(frames.keySet());
    }
}
