package crashlab.replay.tracepage;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.judge.Storage;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Stable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Follows the log, both tables, the pool and the disk through recorded events, and draws them on a storyboard. */
public final class EngineMirror {
    private static final String TRANSACTIONS = "Transaction table";
    private static final String DIRTY_PAGES = "Dirty page table";
    private static final String POOL = "Buffer pool";
    private static final String DISK = "Disk";

    private final Storyboard board;
    private final Labels labels;
    private final LogMirror log;
    private final List<String> tables;
    private final @Nullable StillToUndo toUndo;
    private final Map<PageId, PageImage> pool = new HashMap<>();
    private final Set<PageId> unsynced = new TreeSet<>();
    private Storage storage = new Storage(Stable.blank(0), false);
    private PageImage blank = PageImage.blank(0);

    public EngineMirror(Storyboard board, Labels labels) {
        this(board, labels, true);
    }

    /** A classic method keeps neither of the two tables. */
    EngineMirror(Storyboard board, Labels labels, boolean keepsTables) {
        this.tables = keepsTables ? List.of(TRANSACTIONS, DIRTY_PAGES, POOL, DISK) : List.of(POOL, DISK);
        this.board = board;
        this.labels = labels;
        this.log = new LogMirror(board, labels);
        if (keepsTables) {
            board.table(TRANSACTIONS, "Transaction", "Status", "lastLSN");
            board.table(DIRTY_PAGES, "Page", "recLSN");
        }
        board.table(POOL, "Page", "pageLSN", "Content");
        board.table(DISK, "Page", "pageLSN", "Content");
        this.toUndo = keepsTables ? new StillToUndo(board, labels) : null;
    }

    /** Shows the first records of a log, so that a divider can follow them. */
    public void showLog(List<LogEntry> records) {
        log.reset(records);
    }

    /** Shows what a run starts with: all that was in memory is gone. */
    public void powerOn(Stable start, boolean logOnDevice) {
        tables.forEach(board::clear);
        if (toUndo != null) {
            toUndo.powerOn(start.log());
        }
        pool.clear();
        unsynced.clear();
        blank = PageImage.blank(start.disk().pageSize());
        storage = new Storage(start, logOnDevice);
        log.reset(start.log());
        start.disk().pages().keySet().forEach(this::drawOnDisk);
    }

    public void apply(Event event) {
        storage.apply(event);
        log.show(event, storage);
        if (toUndo != null) {
            toUndo.apply(event);
        }
        if (event instanceof Event.TxnRow it) {
            TxnEntry row = it.row();
            if (row == null) {
                board.remove(TRANSACTIONS, labels.txn(it.txn()));
            } else {
                board.put(
                        TRANSACTIONS,
                        labels.txn(it.txn()),
                        row.status().toString(),
                        row.lastLsn().toString());
            }
        } else if (event instanceof Event.PageRow it) {
            if (it.recLsn() == null) {
                board.remove(DIRTY_PAGES, labels.page(it.page()));
            } else {
                board.put(DIRTY_PAGES, labels.page(it.page()), it.recLsn().toString());
            }
        } else if (event instanceof Event.Changed it) {
            PageImage old = pool.getOrDefault(it.page(), blank);
            inPool(it.page(), new PageImage(old.pageLsn(), old.data().with(it.offset(), it.bytes())));
        } else if (event instanceof Event.PageLsnSet it) {
            inPool(
                    it.page(),
                    new PageImage(it.lsn(), pool.getOrDefault(it.page(), blank).data()));
        } else if (event instanceof Event.Evicted it) {
            pool.remove(it.page());
            board.remove(POOL, labels.page(it.page()));
        } else if (event instanceof Event.Device device) {
            apply(device.op());
        }
    }

    private void apply(DeviceOp op) {
        if (op instanceof DeviceOp.PageRead read) {
            inPool(read.page(), storage.disk().page(read.page()));
        } else if (op instanceof DeviceOp.PageWrite write) {
            unsynced.add(write.page());
            drawOnDisk(write.page());
        } else if (op instanceof DeviceOp.DataSync) {
            List<PageId> synced = List.copyOf(unsynced);
            unsynced.clear();
            synced.forEach(this::drawOnDisk);
        }
    }

    Lsn lastLsn() {
        return log.lastLsn();
    }

    private void inPool(PageId page, PageImage image) {
        pool.put(page, image);
        board.put(POOL, labels.page(page), image.pageLsn().toString(), labels.content(page, image.data()));
    }

    private void drawOnDisk(PageId page) {
        PageImage image = storage.disk().page(page);
        String content = labels.content(page, image.data()) + (unsynced.contains(page) ? " (not synced)" : "");
        board.put(DISK, labels.page(page), image.pageLsn().toString(), content);
    }
}
