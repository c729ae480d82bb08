package crashlab.engine.file;

import java.io.IOException;
import java.nio.file.Path;

/** Real files that are never synced, for work where only their content matters. */
final class UnsyncedDisk implements Disk {
    @Override
    public RawFile open(Path path, boolean writable) throws IOException {
        return new UnsyncedFile(path, writable);
    }

    @Override
    public void syncFolder(Path folder) {}

    static class UnsyncedFile implements RawFile {
        private final RawFile real;

        UnsyncedFile(Path path, boolean writable) throws IOException {
            real = new RealDisk().open(path, writable);
        }

        @Override
        public long size() throws IOException {
            return real.size();
        }

        @Override
        public void read(long position, byte[] into, int length) throws IOException {
            real.read(position, into, length);
        }

        @Override
        public void write(long position, byte[] bytes) throws IOException {
            real.write(position, bytes);
        }

        @Override
        public void truncate(long size) throws IOException {
            real.truncate(size);
        }

        @Override
        public void sync() throws IOException {}

        @Override
        public void close() throws IOException {
            real.close();
        }
    }
}
