package crashlab.replay.devices;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.device.DataDevice;
import crashlab.engine.device.LogDevice;
import crashlab.engine.device.MasterDevice;
import crashlab.engine.device.PageImage;

/** The three devices, in memory. An observer sees each operation, and may cut the power before or after it. */
public final class SimulatedDisk {
    /** Sees every operation that is carried out. */
    public interface Observer {
        default void before(DeviceOp op) {}

        void after(DeviceOp op);
    }

    private final int pageSize;
    private final DiskState state;
    private final Observer observer;
    private boolean powered = true;

    public SimulatedDisk(DiskImage image, Observer observer) {
        this.pageSize = image.pageSize();
        this.state = new DiskState(image);
        this.observer = observer;
    }

    /** From now on every operation throws {@link SimulatedCrash} and changes nothing. */
    public void cutPower() {
        powered = false;
    }

    public DiskState state() {
        return state;
    }

    public LogDevice log() {
        return new SimulatedLog();
    }

    public MasterDevice master() {
        return new SimulatedMaster();
    }

    public DataDevice data() {
        return new SimulatedData();
    }

    private void perform(DeviceOp op) {
        requirePower();
        observer.before(op);
        requirePower();
        state.apply(op);
        observer.after(op);
        requirePower();
    }

    private void requirePower() {
        if (!powered) {
            throw new SimulatedCrash();
        }
    }

    private final class SimulatedLog implements LogDevice {
        @Override
        public long size() {
            return state.logSize();
        }

        @Override
        public byte[] read(long offset, int length) {
            if (offset < 0 || length < 0 || offset > size() - length) {
                throw new IllegalArgumentException(
                        "cannot read " + length + " bytes at offset " + offset + ": the log device holds " + size());
            }
            perform(new DeviceOp.LogRead(offset, length));
            return state.readLog((int) offset, length);
        }

        @Override
        public void append(byte[] bytes) {
            perform(new DeviceOp.LogAppend(Bytes.of(bytes)));
        }

        @Override
        public void truncate(long size) {
            if (size < 0 || size > size()) {
                throw new IllegalArgumentException(
                        "cannot truncate to " + size + " bytes: the log device holds " + size());
            }
            perform(new DeviceOp.LogTruncate(size));
        }

        @Override
        public void sync() {
            perform(new DeviceOp.LogSync());
        }
    }

    private final class SimulatedMaster implements MasterDevice {
        @Override
        public byte[] read() {
            perform(new DeviceOp.MasterRead());
            return state.master().toArray();
        }

        @Override
        public void write(byte[] block) {
            perform(new DeviceOp.MasterWrite(Bytes.of(block)));
        }

        @Override
        public void sync() {
            perform(new DeviceOp.MasterSync());
        }
    }

    private final class SimulatedData implements DataDevice {
        @Override
        public int pageSize() {
            return pageSize;
        }

        @Override
        public PageImage read(PageId page) {
            perform(new DeviceOp.PageRead(page));
            return state.page(page);
        }

        @Override
        public void write(PageId page, PageImage image) {
            perform(new DeviceOp.PageWrite(page, image));
        }

        @Override
        public void sync() {
            perform(new DeviceOp.DataSync());
        }
    }
}
