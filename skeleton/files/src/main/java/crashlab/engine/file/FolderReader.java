package crashlab.engine.file;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Reads a database folder as a restart would find it, and changes nothing. Whatever is wrong with the folder is a
 * {@link StorageException}.
 */
public final class FolderReader implements AutoCloseable {
    private final Path folder;
    private final OpenFiles files;

    private FolderReader(Path folder, OpenFiles files) {
        this.folder = folder;
        this.files = files;
    }

    /** Checks the whole log. A folder that a running database has open is refused. */
    public static FolderReader open(Path folder) {
        if (!Creation.isFinished(folder)) {
            throw new StorageException(folder + " holds no Crashlab database.");
        }
        return new FolderReader(folder, new OpenFiles(new RealDisk(), folder, FolderLock.take(folder, false), false));
    }

    /** The LSN in the master record, or {@link Lsn#NONE}. */
    public Lsn master() {
        return LogCodec.decodeMaster(files.master.read());
    }

    /** The whole records from the one at {@code first} on, read as they are asked for; all of them for NONE. */
    public Stream<LogEntry> log(Lsn first) {
        return LongStream.iterate(
                        Math.max(0, first.value()),
                        offset -> offset < files.log.recordsEnd(),
                        offset -> offset + lengthAt(offset))
                .mapToObj(offset -> new LogEntry(new Lsn(offset), record(new Lsn(offset))));
    }

    /** The record that starts at {@code lsn}. */
    public LogRecord record(Lsn lsn) {
        long left = files.log.recordsEnd() - lsn.value();
        Optional<LogRecord> record = lsn.isNone() || left < LogCodec.HEADER_BYTES || left < lengthAt(lsn.value())
                ? Optional.empty()
                : LogCodec.decode(files.log.read(lsn.value(), lengthAt(lsn.value())));
        return record.orElseThrow(() -> new StorageException("the log in " + folder + " has no record at LSN " + lsn));
    }

    /** The LSN that the next record will get. A torn frame may stand there now. */
    public Lsn logEnd() {
        return new Lsn(files.log.recordsEnd());
    }

    /** No page from this id on was ever written. */
    public int pageCount() {
        return files.pages.pageCount();
    }

    /** The page as it is on disk; a blank one if it was never written. */
    public PageImage page(PageId page) {
        return files.pages.read(page);
    }

    @Override
    public void close() {
        files.close();
    }

    private int lengthAt(long offset) {
        return LogCodec.frameLength(files.log.read(offset, LogCodec.HEADER_BYTES));
    }
}
