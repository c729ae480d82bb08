package crashlab.engine.file;

import crashlab.engine.device.MasterDevice;
import java.nio.ByteBuffer;

/** The master device on a file. The block is the mark in the file's header. */
final class FileMaster implements MasterDevice {
    static final long NEVER_WRITTEN = Long.MIN_VALUE;

    private final StoreFile file;

    FileMaster(StoreFile file) {
        this.file = file;
    }

    @Override
    public byte[] read() {
        long mark = file.header().mark();
        return mark == NEVER_WRITTEN
                ? new byte[0]
                : ByteBuffer.allocate(Long.BYTES).putLong(mark).array();
    }

    @Override
    public void write(byte[] block) {
        if (block.length != Long.BYTES) {
            throw new IllegalArgumentException("a master block has " + Long.BYTES + " bytes, not " + block.length);
        }
        file.writeMark(ByteBuffer.wrap(block).getLong());
    }

    @Override
    public void sync() {
        file.sync();
    }
}
