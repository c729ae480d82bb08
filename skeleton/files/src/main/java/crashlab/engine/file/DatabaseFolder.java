package crashlab.engine.file;

import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.DataDevice;
import crashlab.engine.device.MasterDevice;
import java.nio.file.Path;

/** A database's devices on files. Whatever goes wrong with the files is a {@link StorageException}. */
public final class DatabaseFolder implements AutoCloseable {
    /** Page ids are below this. */
    public static final int MAX_PAGES = 1 << 20;

    private static final int MAX_PAGE_SIZE = 1 << 16;
    private static final int IDS_PER_SYNC = 1000;

    private final OpenFiles files;
    private long lastTxn;

    private DatabaseFolder(OpenFiles files) {
        this.files = files;
        this.lastTxn = files.control.header().mark();
    }

    /** Opens the database, or creates it if the folder is empty or absent. A damaged log is refused here. */
    public static DatabaseFolder open(Path folder, int pageSize) {
        return open(new RealDisk(), folder, pageSize);
    }

    static DatabaseFolder open(Disk disk, Path folder, int pageSize) {
        if (pageSize < 1 || pageSize > MAX_PAGE_SIZE) {
            throw new IllegalArgumentException("a page has 1 to " + MAX_PAGE_SIZE + " bytes, not " + pageSize);
        }
        Creation.makeFolder(disk, folder);
        // Asked before locking too, so that no lock file is left in someone else's folder.
        boolean existed = Creation.isFinished(folder);
        FolderLock lock = FolderLock.take(folder, true);
        try {
            if (!existed && !Creation.isFinished(folder)) {
                Creation.create(disk, folder, pageSize);
            }
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
        OpenFiles files = new OpenFiles(disk, folder, lock, true);
        try {
            if (files.pages.pageSize() != pageSize) {
                throw new StorageException(
                        folder + " has pages of " + files.pages.pageSize() + " bytes, not " + pageSize + ".");
            }
            // A killed process leaves unsynced writes in the system's cache, and recovery takes all it finds as
            // durable.
            files.control.sync();
            files.log.settle();
            files.master.sync();
            files.pages.sync();
        } catch (RuntimeException e) {
            files.close();
            throw e;
        }
        return new DatabaseFolder(files);
    }

    /** Throws if the page's id is past the limit. */
    public static void requireInRange(PageId page) {
        if (page.value() >= MAX_PAGES) {
            throw new IllegalArgumentException(page + " is past the limit of " + MAX_PAGES + " pages");
        }
    }

    public FileLog log() {
        return files.log;
    }

    public MasterDevice master() {
        return files.master;
    }

    public DataDevice data() {
        return files.pages;
    }

    /** An id that this database has never handed out. Ids are reserved in batches, so a restart skips some. */
    public TxnId newTxnId() {
        if (lastTxn == files.control.header().mark()) {
            files.control.writeMark(lastTxn + IDS_PER_SYNC);
            try {
                files.control.sync();
            } catch (StorageException e) {
                // The next call must not take the batch for reserved.
                lastTxn += IDS_PER_SYNC;
                throw e;
            }
        }
        return new TxnId(++lastTxn);
    }

    /** Lets go of the files. It syncs nothing. */
    @Override
    public void close() {
        files.close();
    }
}
