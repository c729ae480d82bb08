package crashlab.engine.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps other processes out of a folder. The system lets go of it when the process dies, however that happens. */
final class FolderLock implements AutoCloseable {
    static final String FILE_NAME = "lock";

    // On POSIX, closing any handle of a file drops the process's lock on it, so a second one must never be opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private @Nullable FileChannel channel;

    private FolderLock(Path file) {
        this.file = file;
    }

    /** A writer excludes everyone. Readers in different processes share the folder, and create nothing. */
    static FolderLock take(Path folder, boolean writer) {
        try {
            FolderLock lock = new FolderLock(folder.toRealPath().resolve(FILE_NAME));
            if (!HELD.add(lock.file)) {
                throw new StorageException(folder + " is open already in this process.");
            }
            boolean taken = false;
            try {
                taken = lock.tryLock(writer);
            } finally {
                if (!taken) {
                    lock.close();
                }
            }
            if (!taken) {
                throw new StorageException(folder + " is in use by another process. Stop that one first.");
            }
            return lock;
        } catch (IOException e) {
            throw new StorageException("lock", folder, e);
        }
    }

    private boolean tryLock(boolean writer) throws IOException {
        if (!writer && !Files.exists(file)) {
            return true;
        }
        channel = writer
                ? FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.CREATE)
                : FileChannel.open(file);
        return channel.tryLock(0, Long.MAX_VALUE, !writer) != null;
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw new StorageException("unlock", file, e);
        } finally {
            HELD.remove(file);
        }
    }
}
