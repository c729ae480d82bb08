package crashlab.replay.explore;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.trace.Stable;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/**
 * A 64-bit hash of what a crash left, so that millions of crash states can be remembered. Among a million, two
 * different ones share a hash with a chance of 1 in 30 million.
 */
final class StateHash {
    private static final long ODD_CONSTANT = 0x9E3779B97F4A7C15L;

    private long hash = ODD_CONSTANT;

    long value() {
        return hash;
    }

    StateHash add(long number) {
        long mixed = (hash ^ number) * ODD_CONSTANT;
        hash = (mixed ^ (mixed >>> Integer.SIZE)) + 1;
        return this;
    }

    StateHash add(Stable stable) {
        DiskImage disk = stable.disk();
        return add(disk.log()).add(disk.master()).add(stable.log(), stable.master(), disk.pages());
    }

    StateHash add(List<LogEntry> log, Lsn master, Map<PageId, PageImage> pages) {
        add(log.size()).add(master.value());
        log.forEach(entry -> add(entry.lsn().value()).add(LogCodec.encode(entry.record())));
        pages.forEach(
                (page, image) -> add(page.value()).add(image.pageLsn().value()).add(image.data()));
        return this;
    }

    private StateHash add(Bytes bytes) {
        return add(bytes.toArray());
    }

    private StateHash add(byte[] bytes) {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        while (words.remaining() >= Long.BYTES) {
            add(words.getLong());
        }
        long rest = 0;
        while (words.hasRemaining()) {
            rest = rest << Byte.SIZE | Byte.toUnsignedLong(words.get());
        }
        return add(rest).add(bytes.length);
    }
}
