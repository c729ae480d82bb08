package crashlab.replay.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.replay.sandbox.Program;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Builds one message. {@link WireIn} has the mirror of each method. */
public final class WireOut {
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 12);

    public WireOut number(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public WireOut flag(boolean value) {
        return tag(value ? 1 : 0);
    }

    public WireOut bytes(byte[] value) {
        number(value.length).room(value.length).put(value);
        return this;
    }

    public WireOut text(String value) {
        return bytes(value.getBytes(UTF_8));
    }

    public <T> WireOut list(Collection<T> values, Consumer<T> each) {
        number(values.size());
        values.forEach(each);
        return this;
    }

    public WireOut program(Program program) {
        return list(program.classes().entrySet(), each -> text(each.getKey()).bytes(each.getValue()))
                .flag(program.reloadAfterCrash());
    }

    public byte[] toArray() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    /** Writes the message with its length in front, and starts a new one. */
    public void sendTo(DataOutputStream out) throws IOException {
        out.writeInt(buffer.position());
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }

    WireOut tag(int value) {
        room(1).put((byte) value);
        return this;
    }

    WireOut wide(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    WireOut lsn(Lsn lsn) {
        return wide(lsn.value());
    }

    WireOut txn(TxnId txn) {
        return wide(txn.value());
    }

    WireOut page(PageId page) {
        return number(page.value());
    }

    WireOut content(Bytes bytes) {
        return bytes(bytes.toArray());
    }

    WireOut record(LogRecord record) {
        return bytes(LogCodec.encode(record));
    }

    WireOut image(PageImage image) {
        return lsn(image.pageLsn()).content(image.data());
    }

    WireOut pages(Map<PageId, PageImage> pages) {
        return list(pages.entrySet(), row -> page(row.getKey()).image(row.getValue()));
    }

    WireOut entries(List<LogEntry> entries) {
        return list(entries, entry -> lsn(entry.lsn()).record(entry.record()));
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * (buffer.position() + bytes)).put(buffer.flip());
        }
        return buffer;
    }
}
