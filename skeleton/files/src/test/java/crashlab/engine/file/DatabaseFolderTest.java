package crashlab.engine.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.Update;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseFolderTest {
    private static final int PAGE_SIZE = 16;
    private static final int RECORDS = 4;
    private static final int FRAME_BYTES = frame(0).length;
    private static final PageImage IMAGE =
            new PageImage(new Lsn(0), Bytes.zeros(PAGE_SIZE).with(3, Bytes.of((byte) 7)));

    @TempDir
    Path temp;

    private Path db;

    @BeforeEach
    void writeDatabase() {
        db = write(temp.resolve("db"));
    }

    @Test
    void aReaderSeesRecordsMasterAndPagesAndChangesNothing() throws IOException {
        try (DatabaseFolder folder = open()) {
            folder.data().write(new PageId(5), IMAGE);
            folder.log().append(Arrays.copyOf(frame(9), 11));
        }
        Files.delete(db.resolve("lock"));
        Map<Path, Bytes> before = contents();
        try (FolderReader reader = FolderReader.open(db)) {
            assertThat(reader.master()).isEqualTo(new Lsn(FRAME_BYTES));
            assertThat(reader.log(Lsn.NONE)).hasSize(RECORDS);
            assertThat(reader.log(new Lsn(3L * FRAME_BYTES)))
                    .containsExactly(new LogEntry(new Lsn(3L * FRAME_BYTES), record(3)));
            assertThat(reader.logEnd()).isEqualTo(new Lsn((long) RECORDS * FRAME_BYTES));
            assertThat(reader.pageCount()).isEqualTo(6);
            assertThat(Stream.of(1, 2, 5).map(page -> reader.page(new PageId(page))))
                    .containsExactly(PageImage.blank(PAGE_SIZE), IMAGE, IMAGE);
            assertThatThrownBy(() -> reader.record(new Lsn(3))).hasMessageContaining("no record at LSN 3");
        }
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void damageToAnySyncedLogByteIsRefusedWithItsRecord() throws IOException {
        for (int offset = 0; offset < RECORDS * FRAME_BYTES; offset++) {
            flip("log", Header.BYTES + offset);
            assertRefused("the record at LSN " + (offset - offset % FRAME_BYTES) + " fails its checksum");
            flip("log", Header.BYTES + offset);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTornTailIsLeftToTheLogManagerEvenIfItWasSynced(boolean synced) {
        for (int kept = 1; kept < FRAME_BYTES; kept++) {
            try (DatabaseFolder folder = open()) {
                folder.log().append(Arrays.copyOf(frame(9), kept));
                if (synced) {
                    folder.log().sync();
                }
            }
            try (DatabaseFolder folder = open()) {
                assertThat(folder.log().size()).isEqualTo(RECORDS * FRAME_BYTES + kept);
                folder.log().truncate((long) RECORDS * FRAME_BYTES);
            }
        }
    }

    @Test
    void framesOfAnySizeCanBeWrittenInAnyPieces() {
        Random random = new Random(1);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int size : new int[] {1, 20_000, 3, 300_000, 40}) {
            all.writeBytes(LogCodec.encode(
                    new Update(new TxnId(1), Lsn.NONE, new PageId(1), 0, Bytes.zeros(size), Bytes.zeros(size))));
        }
        byte[] bytes = all.toByteArray();
        long start = (long) RECORDS * FRAME_BYTES;
        try (DatabaseFolder folder = open()) {
            for (int done = 0; done < bytes.length; ) {
                int end = Math.min(bytes.length, done + 1 + random.nextInt(done < 100 ? 5 : 50_000));
                folder.log().append(Arrays.copyOfRange(bytes, done, end));
                int from = Math.max(0, end - random.nextInt(200));
                assertThat(folder.log().read(start + from, end - from)).isEqualTo(Arrays.copyOfRange(bytes, from, end));
                done = end;
            }
            folder.log().sync();
            assertThat(folder.log().durableEnd()).isEqualTo(start + bytes.length);
        }
        try (FolderReader reader = FolderReader.open(db)) {
            assertThat(reader.log(Lsn.NONE)).hasSize(RECORDS + 5);
        }
    }

    @Test
    void aLogManagerCannotCutOffWholeRecords() {
        try (DatabaseFolder folder = open()) {
            assertThatThrownBy(() -> folder.log().truncate(FRAME_BYTES)).hasMessageContaining("rule torn-tail");
            assertThat(folder.log().size()).isEqualTo(RECORDS * FRAME_BYTES);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "log, 562, but was synced up to 100",
        "pages, 530, too short for its 3 pages",
        "master, 100, header is cut short",
        "journal, 0, header is cut short",
        "control, 0, 'control'"
    })
    void aShortenedFileIsRefused(String name, int size, String message) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(db.resolve(name).toFile(), "rw")) {
            file.setLength(size);
        }
        assertRefused(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"control", "log", "master", "pages", "journal"})
    void eachFileIsCheckedForVersionChecksumOwnerAndKind(String name) throws IOException {
        flip(name, 11);
        assertRefused(name + " has format version 65, and this Crashlab reads only version 1");
        flip(name, 11);
        flip(name, 33);
        assertRefused(name + " is damaged: its header fails its checksum");
        Files.copy(write(temp.resolve("other")).resolve(name), db.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        assertRefused("belongs to another database");
        Files.copy(
                db.resolve(name.equals("log") ? "pages" : "log"),
                db.resolve(name),
                StandardCopyOption.REPLACE_EXISTING);
        assertRefused("not its " + name);
        Files.writeString(db.resolve(name), "Dear diary");
        assertRefused("is not a Crashlab database file");
        Files.delete(db.resolve(name));
        assertRefused("'" + name + "' is missing");
    }

    @Test
    void anOlderCopyOfTheLogIsRefused() throws IOException {
        byte[] older = Files.readAllBytes(db.resolve("log"));
        try (DatabaseFolder folder = open()) {
            folder.log().append(frame(9));
            folder.master().write(LogCodec.encodeMaster(new Lsn((long) RECORDS * FRAME_BYTES)));
        }
        Files.write(db.resolve("log"), older);
        assertRefused("the master record names LSN 100, where no record starts");
    }

    @Test
    void aWipedPageIsNotTakenForABlankOne() throws IOException {
        byte[] pages = Files.readAllBytes(db.resolve("pages"));
        Arrays.fill(pages, Header.BYTES, pages.length, (byte) 0);
        Files.write(db.resolve("pages"), pages);
        try (DatabaseFolder folder = open()) {
            assertThatThrownBy(() -> folder.data().read(new PageId(2))).hasMessageContaining("P2 fails its checksum");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"notes.txt", "log", "control", "lock"})
    void someoneElsesFolderIsLeftAlone(String name) throws IOException {
        db = Files.createDirectory(temp.resolve("theirs"));
        Files.writeString(db.resolve(name), "mine");
        assertRefused("is not a Crashlab database, and is not empty: it holds '" + name + "'");
        db = db.resolve(name);
        assertRefused("is a file, not a database folder");
    }

    @Test
    void aReaderCreatesNothing() {
        assertThatThrownBy(() -> FolderReader.open(temp.resolve("absent")))
                .hasMessageStartingWith("there is no folder");
        assertThat(temp.resolve("absent")).doesNotExist();
    }

    @Test
    void thePageSizeCannotChange() {
        assertThatThrownBy(() -> DatabaseFolder.open(db, 32)).hasMessageEndingWith("has pages of 16 bytes, not 32.");
        open().close();
    }

    @Test
    void aSecondOpeningInThisProcessIsRefused() {
        try (DatabaseFolder first = open()) {
            assertThatThrownBy(() -> DatabaseFolder.open(db.resolve("../db"), PAGE_SIZE))
                    .hasMessageContaining("is open already");
            assertThat(first.data().read(new PageId(2))).isEqualTo(IMAGE);
        }
    }

    @Test
    void idsNeverRepeatAcrossBatchesAndOpenings() {
        List<TxnId> ids = new ArrayList<>();
        for (int count : new int[] {1, 1000, 1001, 0, 2}) {
            try (DatabaseFolder folder = open()) {
                Stream.generate(folder::newTxnId).limit(count).forEach(ids::add);
            }
        }
        assertThat(ids).hasSize(2004).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aFullJournalIsEmptiedWithoutLosingAPage() throws IOException {
        try (DatabaseFolder folder = open()) {
            IntStream.range(0, 5000)
                    .forEach(page -> folder.data().write(new PageId(page), new PageImage(new Lsn(page), IMAGE.data())));
            assertThat(IntStream.range(0, 5000))
                    .allMatch(page ->
                            folder.data().read(new PageId(page)).pageLsn().value() == page);
        }
        assertThat(Files.size(db.resolve("journal"))).isEqualTo(Header.BYTES + (5000 - 4096) * 32);
    }

    private void assertRefused(String message) throws IOException {
        Map<Path, Bytes> before = contents();
        assertThatThrownBy(this::open).isInstanceOf(StorageException.class).hasMessageContaining(message);
        assertThatThrownBy(() -> FolderReader.open(db))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining(message);
        assertThat(contents()).isEqualTo(before);
    }

    private Map<Path, Bytes> contents() throws IOException {
        Map<Path, Bytes> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(db)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Bytes.of(Files.readAllBytes(file)));
            }
        }
        return contents;
    }

    private void flip(String name, int position) throws IOException {
        byte[] bytes = Files.readAllBytes(db.resolve(name));
        bytes[position] ^= 0x40;
        Files.write(db.resolve(name), bytes);
    }

    private DatabaseFolder open() {
        return DatabaseFolder.open(db, PAGE_SIZE);
    }

    private static Path write(Path path) {
        try (DatabaseFolder folder = DatabaseFolder.open(path, PAGE_SIZE)) {
            IntStream.range(0, RECORDS).forEach(txn -> folder.log().append(frame(txn)));
            folder.log().sync();
            folder.master().write(LogCodec.encodeMaster(new Lsn(FRAME_BYTES)));
            folder.data().write(new PageId(2), IMAGE);
            folder.data().sync();
        }
        return path;
    }

    private static LogRecord record(int txn) {
        return new Commit(new TxnId(txn), Lsn.NONE);
    }

    private static byte[] frame(int txn) {
        return LogCodec.encode(record(txn));
    }
}
