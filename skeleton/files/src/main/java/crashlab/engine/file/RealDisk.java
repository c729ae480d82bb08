package crashlab.engine.file;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** The operating system's files. */
final class RealDisk implements Disk {
    @Override
    public RawFile open(Path file, boolean writable) throws IOException {
        return new RealFile(new RandomAccessFile(file.toFile(), writable ? "rw" : "r"));
    }

    @Override
    public void syncFolder(Path folder) throws IOException {
        // Windows cannot open a folder as a file.
        if (File.separatorChar == '/') {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        }
    }

    /** Not a FileChannel: interrupting one thread would close that for all of them. */
    private record RealFile(RandomAccessFile file) implements RawFile {
        @Override
        public synchronized long size() throws IOException {
            return file.length();
        }

        @Override
        public synchronized void read(long position, byte[] into, int length) throws IOException {
            file.seek(position);
            file.readFully(into, 0, length);
        }

        @Override
        public synchronized void write(long position, byte[] bytes) throws IOException {
            file.seek(position);
            file.write(bytes);
        }

        @Override
        public synchronized void truncate(long size) throws IOException {
            file.setLength(size);
        }

        @Override
        public void sync() throws IOException {
            file.getFD().sync();
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
