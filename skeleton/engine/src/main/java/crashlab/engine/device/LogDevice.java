package crashlab.engine.device;

/**
 * An append-only file of bytes. What is appended can be read at once, but is durable only after {@link #sync}: a
 * crash keeps none, all or a first part of the unsynced bytes, and may garble the last record among them.
 */
public interface LogDevice {
    /** The number of bytes on the device, synced or not. */
    long size();

    /** Reads exactly {@code length} bytes; throws if they reach past {@link #size}. */
    byte[] read(long offset, int length);

    void append(byte[] bytes);

    /** Drops every byte from offset {@code size} on. */
    void truncate(long size);

    /** Makes all earlier appends and truncations durable. This is the slow operation. */
    void sync();
}
