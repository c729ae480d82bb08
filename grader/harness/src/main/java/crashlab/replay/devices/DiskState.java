package crashlab.replay.devices;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the devices hold, split into synced and unsynced. Applying the same operations rebuilds the same state. */
public final class DiskState {
    private final int pageSize;
    private final SortedMap<PageId, PageImage> syncedPages;
    private final Map<PageId, PageImage> unsyncedPages = new TreeMap<>();
    private Bytes syncedMaster;
    private Bytes master;
    private byte[] log;
    private int logSize;
    private int syncedLogSize;
    // The synced log while a truncation is unsynced: a crash may bring the dropped bytes back.
    private @Nullable Bytes logBeforeTruncation;

    public DiskState(DiskImage image) {
        pageSize = image.pageSize();
        syncedPages = new TreeMap<>(image.pages());
        syncedMaster = image.master();
        master = syncedMaster;
        log = image.log().toArray();
        logSize = log.length;
        syncedLogSize = logSize;
    }

    public void apply(DeviceOp op) {
        if (op instanceof DeviceOp.LogAppend append) {
            appendToLog(append.bytes().toArray());
        } else if (op instanceof DeviceOp.LogTruncate truncate) {
            truncateLog((int) truncate.size());
        } else if (op instanceof DeviceOp.LogSync) {
            syncedLogSize = logSize;
            logBeforeTruncation = null;
        } else if (op instanceof DeviceOp.MasterWrite write) {
            master = write.block();
        } else if (op instanceof DeviceOp.MasterSync) {
            syncedMaster = master;
        } else if (op instanceof DeviceOp.PageWrite write) {
            unsyncedPages.put(write.page(), write.image());
        } else if (op instanceof DeviceOp.DataSync) {
            syncedPages.putAll(unsyncedPages);
            unsyncedPages.clear();
        }
    }

    /** What a crash at this moment would leave. */
    public DiskImage afterCrash(Survival survival) {
        SortedMap<PageId, PageImage> pages = syncedPages;
        if (survival.otherWrites()) {
            pages = new TreeMap<>(syncedPages);
            pages.putAll(unsyncedPages);
        }
        return new DiskImage(pageSize, survivingLog(survival), survival.otherWrites() ? master : syncedMaster, pages);
    }

    public int logSize() {
        return logSize;
    }

    public int syncedLogSize() {
        return syncedLogSize;
    }

    public byte[] readLog(int offset, int length) {
        return Arrays.copyOfRange(log, offset, offset + length);
    }

    public Bytes master() {
        return master;
    }

    public Bytes syncedMaster() {
        return syncedMaster;
    }

    /** Whether a crash could lose a write of a data page or of the master block. */
    public boolean hasOtherUnsyncedWrites() {
        return !unsyncedPages.isEmpty() || !master.equals(syncedMaster);
    }

    /** The page as last written, synced or not. */
    public PageImage page(PageId page) {
        PageImage image = unsyncedPages.get(page);
        return image == null ? syncedPage(page) : image;
    }

    /** The page as it was at the last sync. */
    public PageImage syncedPage(PageId page) {
        PageImage image = syncedPages.get(page);
        return image == null ? PageImage.blank(pageSize) : image;
    }

    private void appendToLog(byte[] bytes) {
        if (logSize + bytes.length > log.length) {
            log = Arrays.copyOf(log, 2 * (logSize + bytes.length));
        }
        System.arraycopy(bytes, 0, log, logSize, bytes.length);
        logSize += bytes.length;
    }

    private void truncateLog(int size) {
        if (size < syncedLogSize) {
            if (logBeforeTruncation == null) {
                logBeforeTruncation = Bytes.of(readLog(0, syncedLogSize));
            }
            syncedLogSize = size;
        }
        logSize = size;
    }

    private Bytes survivingLog(Survival survival) {
        if (survival.logBytes() == 0 && logBeforeTruncation != null) {
            return logBeforeTruncation;
        }
        int kept = Math.min(survival.logBytes(), logSize - syncedLogSize);
        byte[] bytes = readLog(0, syncedLogSize + kept);
        if (survival.garbled() && kept > 0) {
            bytes[bytes.length - 1] ^= (byte) 0x55;
        }
        return Bytes.of(bytes);
    }
}
