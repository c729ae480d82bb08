package crashlab.engine.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One file of a database: a header, then a body whose offsets count from 0. After one failure it refuses all
 * work, since a sync that is tried again can report success for bytes that the system has dropped.
 */
final class StoreFile implements AutoCloseable {
    private final Path path;
    private final Disk.RawFile file;
    private volatile Header header;
    private volatile @Nullable StorageException failure;

    private StoreFile(Path path, Disk.RawFile file, Header header) {
        this.path = path;
        this.file = file;
        this.header = header;
    }

    static StoreFile open(Disk disk, Path folder, Role role, boolean writable) {
        Path path = role.in(folder);
        if (!Files.isRegularFile(path)) {
            throw StorageException.damaged(folder, "its file '" + role.fileName() + "' is missing");
        }
        try {
            Header header = Header.decode(start(path), role, path);
            return new StoreFile(path, disk.open(path, writable), header);
        } catch (IOException e) {
            throw new StorageException("open", path, e);
        }
    }

    /** As much of a header as the file holds. */
    static byte[] start(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(Header.BYTES);
        }
    }

    Path path() {
        return path;
    }

    Header header() {
        return header;
    }

    long size() {
        try {
            return file.size() - Header.BYTES;
        } catch (IOException e) {
            throw failed("read", e);
        }
    }

    void read(long offset, byte[] into, int length) {
        attempt("read", () -> file.read(Header.BYTES + offset, into, length));
    }

    byte[] read(long offset, int length) {
        byte[] bytes = new byte[length];
        read(offset, bytes, length);
        return bytes;
    }

    void write(long offset, byte[] bytes) {
        attempt("write", () -> file.write(Header.BYTES + offset, bytes));
    }

    void writeMark(long mark) {
        Header marked = header.withMark(mark);
        attempt("write", () -> file.write(0, marked.encode()));
        header = marked;
    }

    void truncate(long size) {
        attempt("shorten", () -> file.truncate(Header.BYTES + size));
    }

    void sync() {
        attempt("sync", file::sync);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failed("close", e);
        }
    }

    private interface Io {
        void run() throws IOException;
    }

    private void attempt(String action, Io io) {
        StorageException earlier = failure;
        if (earlier != null) {
            throw new StorageException(String.valueOf(earlier.getMessage()));
        }
        try {
            io.run();
        } catch (IOException e) {
            throw failed(action, e);
        }
    }

    private StorageException failed(String action, IOException cause) {
        StorageException thrown = new StorageException(action, path, cause);
        failure = thrown;
        return thrown;
    }
}
