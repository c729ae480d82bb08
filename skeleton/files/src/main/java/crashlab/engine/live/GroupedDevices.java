package crashlab.engine.live;

import crashlab.engine.PageId;
import crashlab.engine.device.DataDevice;
import crashlab.engine.device.LogDevice;
import crashlab.engine.device.MasterDevice;
import crashlab.engine.device.PageImage;
import crashlab.engine.file.DatabaseFolder;

/**
 * The devices as recovery code sees them under group commit. A log sync only asks for a force and returns, so the
 * code never waits in the middle of a call. The waiting is done by all that could rely on that sync: a page write, a
 * master write, and the answer to a commit. The disk therefore sees the order that the code asked for.
 */
final class GroupedDevices {
    final GroupForce force;
    final LogDevice log = new Log();
    final MasterDevice master = new Master();
    final DataDevice data = new Data();

    private final DatabaseFolder folder;

    GroupedDevices(DatabaseFolder folder) {
        this.folder = folder;
        this.force = new GroupForce(folder.log()::sync);
    }

    void awaitRequestedForces() {
        force.await(force.ticket());
    }

    private final class Log implements LogDevice {
        @Override
        public long size() {
            return folder.log().size();
        }

        @Override
        public byte[] read(long offset, int length) {
            return folder.log().read(offset, length);
        }

        @Override
        public void append(byte[] bytes) {
            folder.log().append(bytes);
        }

        @Override
        public void truncate(long size) {
            folder.log().truncate(size);
        }

        @Override
        public void sync() {
            force.request();
        }
    }

    private final class Master implements MasterDevice {
        @Override
        public byte[] read() {
            return folder.master().read();
        }

        @Override
        public void write(byte[] block) {
            awaitRequestedForces();
            folder.master().write(block);
        }

        @Override
        public void sync() {
            folder.master().sync();
        }
    }

    private final class Data implements DataDevice {
        @Override
        public int pageSize() {
            return folder.data().pageSize();
        }

        @Override
        public PageImage read(PageId page) {
            return folder.data().read(page);
        }

        @Override
        public void write(PageId page, PageImage image) {
            if (image.pageLsn().value() >= folder.log().durableEnd()) {
                awaitRequestedForces();
            }
            folder.data().write(page, image);
        }

        @Override
        public void sync() {
            folder.data().sync();
        }
    }
}
