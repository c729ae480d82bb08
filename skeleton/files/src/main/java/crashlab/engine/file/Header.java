package crashlab.engine.file;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * The first sector of every file. A disk writes one sector atomically, so the header can be replaced in place.
 *
 * @param database a random number that the files of one folder share
 * @param mark the one value that changes; each role gives it its own meaning
 */
record Header(Role role, long database, int pageSize, long mark) {
    static final int BYTES = 512;
    static final int VERSION = 1;

    private static final byte[] MAGIC = "CRASHLAB".getBytes(StandardCharsets.US_ASCII);
    private static final int CHECKSUM_AT = BYTES - Integer.BYTES;

    Header withMark(long newMark) {
        return new Header(role, database, pageSize, newMark);
    }

    byte[] encode() {
        ByteBuffer sector = ByteBuffer.allocate(BYTES).put(MAGIC).putInt(VERSION);
        sector.putInt(role.letter()).putLong(database).putInt(pageSize).putLong(mark);
        return sector.putInt(CHECKSUM_AT, checksum(sector.array())).array();
    }

    static boolean hasMagic(byte[] start) {
        return start.length >= MAGIC.length && Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    /** Reads the first bytes of {@code file}, of which there may be too few. */
    static Header decode(byte[] start, Role role, Path file) {
        if (start.length > 0 && !hasMagic(start)) {
            throw new StorageException(file + " is not a Crashlab database file. It was left as it is.");
        }
        ByteBuffer sector = ByteBuffer.wrap(Arrays.copyOf(start, BYTES)).position(MAGIC.length);
        int version = sector.getInt();
        // Another version may lay out all the rest differently.
        if (version != VERSION && start.length >= sector.position()) {
            throw new StorageException(
                    file + " has format version " + version + ", and this Crashlab reads only version " + VERSION
                            + ". Open it with the Crashlab that wrote it.");
        }
        if (start.length < BYTES || sector.getInt(CHECKSUM_AT) != checksum(start)) {
            throw StorageException.damaged(
                    file, start.length < BYTES ? "its header is cut short" : "its header fails its checksum");
        }
        if (sector.getInt() != role.letter()) {
            throw new StorageException(file + " is another of a database's files, not its " + role.fileName() + ".");
        }
        return new Header(role, sector.getLong(), sector.getInt(), sector.getLong());
    }

    private static int checksum(byte[] sector) {
        CRC32 crc = new CRC32();
        crc.update(sector, 0, CHECKSUM_AT);
        return (int) crc.getValue();
    }
}
