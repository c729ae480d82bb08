package crashlab.engine.file;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The operating system's files. On macOS only a channel's {@code force} empties the drive's cache, but interrupting one
 * thread would close a FileChannel for all. An AsynchronousFileChannel forces in the same way, in the caller's thread,
 * and ignores interrupts.
 */
final class RealDisk implements Disk {
    @Override
    public RawFile open(Path file, boolean writable) throws IOException {
        RandomAccessFile content = new RandomAccessFile(file.toFile(), writable ? "rw" : "r");
        try {
            return new RealFile(
                    content,
                    AsynchronousFileChannel.open(file, writable ? StandardOpenOption.WRITE : StandardOpenOption.READ));
        } catch (IOException e) {
            content.close();
            throw e;
        }
    }

    @Override
    public void syncFolder(Path folder) throws IOException {
        // Windows cannot open a folder as a file.
        if (File.separatorChar == '/') {
            try (AsynchronousFileChannel channel = AsynchronousFileChannel.open(folder)) {
                channel.force(true);
            }
        }
    }

    /** The system syncs a file, not a handle, so the channel covers what is written through the other. */
    private record RealFile(RandomAccessFile file, AsynchronousFileChannel channel) implements RawFile {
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
            channel.force(true);
        }

        @Override
        public void close() throws IOException {
            try (file) {
                channel.close();
            }
        }
    }
}
