package crashlab.engine.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** All that the devices ask of the operating system. Tests put a disk here that fills up or loses power. */
interface Disk {
    /** Opens a file. One that is opened for writing is created if need be. */
    RawFile open(Path file, boolean writable) throws IOException;

    /** Makes the names in a folder durable. */
    void syncFolder(Path folder) throws IOException;

    /** An open file. One thread may sync it while another reads or writes. */
    interface RawFile extends Closeable {
        long size() throws IOException;

        void read(long position, byte[] into, int length) throws IOException;

        void write(long position, byte[] bytes) throws IOException;

        void truncate(long size) throws IOException;

        void sync() throws IOException;
    }
}
