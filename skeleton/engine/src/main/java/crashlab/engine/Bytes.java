package crashlab.engine;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable run of bytes that compares by content. One byte prints as {@code 7}, several as {@code 0x0708}. */
public final class Bytes {
    public static final Bytes EMPTY = new Bytes(new byte[0]);

    private final byte[] content;

    private Bytes(byte[] content) {
        this.content = content;
    }

    public static Bytes of(byte... content) {
        return new Bytes(copyOf(content));
    }

    public static Bytes zeros(int length) {
        return new Bytes(new byte[length]);
    }

    public int length() {
        return content.length;
    }

    public byte get(int index) {
        return content[index];
    }

    public Bytes slice(int offset, int length) {
        Objects.checkFromIndexSize(offset, length, content.length);
        return new Bytes(Arrays.copyOfRange(content, offset, offset + length));
    }

    /** A copy in which {@code patch} replaces the bytes from {@code offset} on. */
    public Bytes with(int offset, Bytes patch) {
        Objects.checkFromIndexSize(offset, patch.length(), content.length);
        byte[] copy = copyOf(content);
        System.arraycopy(patch.content, 0, copy, offset, patch.length());
        return new Bytes(copy);
    }

    public byte[] toArray() {
        return copyOf(content);
    }

    // Until the JVM has warmed up, this is several times faster than clone.
    private static byte[] copyOf(byte[] bytes) {
        return Arrays.copyOf(bytes, bytes.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes that && Arrays.equals(content, that.content);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(content);
    }

    @Override
    public String toString() {
        return content.length == 1
                ? Integer.toString(Byte.toUnsignedInt(content[0]))
                : "0x" + HexFormat.of().formatHex(content);
    }
}
