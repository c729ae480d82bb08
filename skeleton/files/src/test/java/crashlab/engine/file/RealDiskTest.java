package crashlab.engine.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class RealDiskTest {
    private static final byte[] FRAME = LogCodec.encode(new BeginCheckpoint());

    private final Disk disk = new RealDisk();

    @TempDir
    Path temp;

    @AfterEach
    void clearTheInterrupt() {
        Thread.interrupted();
    }

    @Test
    void anInterruptedThreadCreatesSyncsAndReadsADatabaseAndStaysInterrupted() {
        Path path = temp.resolve("new/db");
        Thread.currentThread().interrupt();
        try (DatabaseFolder folder = DatabaseFolder.open(path, 16)) {
            folder.log().append(FRAME);
            folder.log().sync();
            folder.data().write(new PageId(1), PageImage.blank(16));
            folder.data().sync();
            folder.master().write(LogCodec.encodeMaster(new Lsn(0)));
            folder.master().sync();
            assertThat(folder.log().durableEnd()).isEqualTo(FRAME.length);
        }
        try (FolderReader reader = FolderReader.open(path)) {
            assertThat(reader.log(reader.master())).hasSize(1);
        }
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void interruptsDuringSyncsCloseNothing() throws Exception {
        int syncs = 30;
        try (Disk.RawFile file = disk.open(temp.resolve("file"), true)) {
            FutureTask<Long> work = new FutureTask<>(() -> {
                for (int done = 0; done < syncs; done++) {
                    file.write(file.size(), FRAME);
                    Thread.interrupted();
                    file.sync();
                    disk.syncFolder(temp);
                }
                return file.size();
            });
            Thread thread = new Thread(work);
            thread.start();
            while (!work.isDone()) {
                thread.interrupt();
            }
            assertThat(work.get()).isEqualTo((long) syncs * FRAME.length);
        }
    }

    @Test
    void aClosedFileDoesNotClaimToHaveSynced() throws IOException {
        Disk.RawFile file = disk.open(temp.resolve("file"), true);
        file.close();

        assertThatThrownBy(file::sync).isInstanceOf(IOException.class);
        assertThatThrownBy(file::size).isInstanceOf(IOException.class);
    }

    @Test
    void openingToReadCreatesNothing() {
        assertThatThrownBy(() -> disk.open(temp.resolve("absent"), false)).isInstanceOf(IOException.class);
        assertThat(Files.exists(temp.resolve("absent"))).isFalse();
    }
}
