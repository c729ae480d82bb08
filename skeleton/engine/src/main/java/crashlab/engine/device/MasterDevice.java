package crashlab.engine.device;

/** One small block that is replaced atomically. A write is durable only after {@link #sync}. */
public interface MasterDevice {
    /** The block as last written; an empty array if it never was. */
    byte[] read();

    void write(byte[] block);

    void sync();
}
