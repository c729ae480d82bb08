package crashlab.engine.file;

import crashlab.engine.log.LogCodec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files of one folder, locked, open and checked. Opening them writes nothing to an existing database. */
final class OpenFiles implements AutoCloseable {
    final StoreFile control;
    final FileMaster master;
    final FileLog log;
    final FilePages pages;

    private final FolderLock lock;
    private final List<StoreFile> files = new ArrayList<>();
    private boolean closed;

    /** Takes over the lock, also if it throws. */
    OpenFiles(Disk disk, Path folder, FolderLock lock, boolean writable) {
        this.lock = lock;
        try {
            control = open(disk, folder, Role.CONTROL, writable);
            master = new FileMaster(open(disk, folder, Role.MASTER, writable));
            pages = new FilePages(open(disk, folder, Role.PAGES, writable), open(disk, folder, Role.JOURNAL, writable));
            log = new FileLog(open(disk, folder, Role.LOG, writable), LogCodec.decodeMaster(master.read()));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            try (lock) {
                files.forEach(StoreFile::close);
            }
        }
    }

    private StoreFile open(Disk disk, Path folder, Role role, boolean writable) {
        StoreFile file = StoreFile.open(disk, folder, role, writable);
        files.add(file);
        if (file.header().database() != files.get(0).header().database()) {
            throw new StorageException(file.path() + " belongs to another database than "
                    + files.get(0).path() + ". Both were left as they are.");
        }
        return file;
    }
}
