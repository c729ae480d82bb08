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
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Reads one message. Every length is checked, so a damaged message throws and costs little. */
public final class WireIn {
    private static final int MAX_MESSAGE_BYTES = 64 << 20;

    private final ByteBuffer buffer;

    public WireIn(byte[] message) {
        buffer = ByteBuffer.wrap(message);
    }

    /** Waits for the next message; throws {@link EOFException} if the other side has gone. */
    public static WireIn receive(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > MAX_MESSAGE_BYTES) {
            throw new IOException("a message claims " + length + " bytes");
        }
        byte[] message = new byte[length];
        in.readFully(message);
        return new WireIn(message);
    }

    public int number() {
        return buffer.getInt();
    }

    public boolean flag() {
        return tag() != 0;
    }

    public byte[] bytes() {
        byte[] value = new byte[count()];
        buffer.get(value);
        return value;
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    public <T> List<T> list(Supplier<T> each) {
        int size = count();
        List<T> values = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            values.add(each.get());
        }
        return values;
    }

    public Program program() {
        Map<String, byte[]> classes = new HashMap<>();
        for (int left = count(); left > 0; left--) {
            classes.put(text(), bytes());
        }
        return new Program(classes, flag());
    }

    int tag() {
        return buffer.get();
    }

    long wide() {
        return buffer.getLong();
    }

    Lsn lsn() {
        long value = wide();
        return value < 0 ? Lsn.NONE : new Lsn(value);
    }

    TxnId txn() {
        return new TxnId(wide());
    }

    PageId page() {
        return new PageId(number());
    }

    Bytes content() {
        return Bytes.of(bytes());
    }

    LogRecord record() {
        return LogCodec.decode(bytes()).orElseThrow();
    }

    PageImage image() {
        return new PageImage(lsn(), content());
    }

    SortedMap<PageId, PageImage> pages() {
        SortedMap<PageId, PageImage> pages = new TreeMap<>();
        for (int left = count(); left > 0; left--) {
            pages.put(page(), image());
        }
        return pages;
    }

    List<LogEntry> entries() {
        return list(() -> new LogEntry(lsn(), record()));
    }

    private int count() {
        int count = number();
        if (count < 0 || count > buffer.remaining()) {
            throw new BufferUnderflowException();
        }
        return count;
    }
}
