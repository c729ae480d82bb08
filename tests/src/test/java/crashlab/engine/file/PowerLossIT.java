package crashlab.engine.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The file devices sync wherever the simulated ones assume it. A kill alone cannot show that. */
class PowerLossIT {
    private static final int SEEDS = 60;
    private static final int RUNS = 25;

    @TempDir
    Path temp;

    @Test
    void keepsEveryPromiseThroughKillsAndPowerCuts() throws IOException {
        crashOften("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"log", "master", "pages", "journal", "control", "."})
    void noticesWhenOneFileIsNeverSynced(String name) {
        assertThatThrownBy(() -> crashOften(name)).isInstanceOf(AssertionError.class);
    }

    @Test
    void aCreationThatIsKilledAtAnyPointIsMadeGood() throws IOException {
        byte[] frame = LogCodec.encode(new BeginCheckpoint());
        for (int operations = 0; operations < 20; operations++) {
            FragileDisk disk = new FragileDisk();
            Path path = temp.resolve("db" + operations);
            disk.failAfter(operations, "stopped");
            try {
                disk.openFolder(path, 16).close();
            } catch (StorageException e) {
                assertThat(e).hasMessageEndingWith(": stopped");
            }
            disk.mend();
            try (DatabaseFolder folder = disk.openFolder(path, 16)) {
                folder.log().append(frame);
                folder.log().sync();
            }
            disk.losePower(0, new Random(1));
            try (DatabaseFolder folder = disk.openFolder(path, 16)) {
                assertThat(folder.log().read(0, frame.length)).isEqualTo(frame);
            }
        }
    }

    private void crashOften(String unsyncedFile) throws IOException {
        Random random = new Random(1);
        for (int seed = 0; seed < SEEDS; seed++) {
            FragileDisk disk = new FragileDisk();
            disk.ignoreSyncsOf(unsyncedFile);
            Promises promises = new Promises();
            for (int run = 0; run < RUNS; run++) {
                disk.failAfter(random.nextInt(random.nextBoolean() ? 15 : 60), "stopped");
                live(disk, temp.resolve("db" + seed), promises, random);
                if (random.nextBoolean()) {
                    disk.losePower(random);
                }
            }
        }
    }

    private static void live(FragileDisk disk, Path path, Promises promises, Random random) {
        try (DatabaseFolder folder = disk.openFolder(path, Promises.PAGE_SIZE)) {
            promises.check(folder);
            while (true) {
                promises.step(folder, random);
            }
        } catch (StorageException e) {
            assertThat(e).hasMessageEndingWith(": stopped");
        }
    }
}
