package crashlab.engine.db;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.buffer.Page;
import java.util.Objects;

/** One pin on a frame. */
final class PinnedPage implements Page {
    private final Frame frame;
    private final EngineObserver observer;
    private boolean pinned = true;

    PinnedPage(Frame frame, EngineObserver observer) {
        this.frame = frame;
        this.observer = observer;
        frame.pins++;
        observer.pinned(frame.id);
    }

    @Override
    public PageId id() {
        return frame.id;
    }

    @Override
    public Bytes read(int offset, int length) {
        return frame().data.slice(offset, length);
    }

    @Override
    public void write(int offset, Bytes bytes) {
        frame.data = frame().data.with(offset, bytes);
        frame.dirty = true;
        observer.changed(frame.id, offset, bytes);
    }

    @Override
    public Lsn pageLsn() {
        return frame().pageLsn;
    }

    @Override
    public void setPageLsn(Lsn lsn) {
        frame().pageLsn = Objects.requireNonNull(lsn, "lsn is null");
        frame.dirty = true;
        observer.pageLsnSet(frame.id, lsn);
    }

    @Override
    public void close() {
        if (pinned) {
            pinned = false;
            frame.pins--;
            observer.unpinned(frame.id);
        }
    }

    @Override
    public String toString() {
        return frame.id + " pageLSN=" + frame.pageLsn;
    }

    private Frame frame() {
        if (!pinned) {
            throw new IllegalStateException(frame.id + " is used after it was unpinned");
        }
        return frame;
    }
}
