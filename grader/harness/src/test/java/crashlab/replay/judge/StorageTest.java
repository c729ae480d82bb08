package crashlab.replay.judge;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.devices.Survival;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Stable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest {
    private static final Stable BLANK = new Stable(DiskImage.blank(8), List.of(), Lsn.NONE);
    private static final LogRecord RECORD = new LogRecord.Commit(new TxnId(1), Lsn.NONE);
    private static final int FRAME = LogCodec.encode(RECORD).length;

    @Test
    void theStandInLogKeepsExactlyWhatWasForced() {
        Storage storage = new Storage(BLANK, false);
        storage.apply(new Event.Appended(new Lsn(0), RECORD));
        storage.apply(new Event.Appended(new Lsn(10), RECORD));
        assertThat(storage.durableLsn()).isEqualTo(Lsn.NONE);

        storage.apply(new Event.LogForced(new Lsn(0)));
        storage.apply(new Event.MasterSet(new Lsn(0)));

        assertThat(storage.afterCrash(Survival.EVERYTHING))
                .isEqualTo(new Stable(BLANK.disk(), List.of(new LogEntry(new Lsn(0), RECORD)), new Lsn(0)));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # unsynced frames kept, further bytes, garbled, records left
            0,  0, false, 1
            0,  0, true,  1
            1, -1, false, 1
            1,  0, false, 2
            1,  0, true,  1
            1,  1, true,  2
            2,  0, false, 3
            9,  0, true,  2
            """)
    void onTheDeviceARecordSurvivesOnlyWholeAndUndamaged(int frames, int bytes, boolean garbled, int records) {
        Storage storage = new Storage(BLANK, true);
        write(storage);
        storage.apply(new Event.Device(new DeviceOp.LogSync()));
        write(storage);
        write(storage);

        assertThat(storage.afterCrash(new Survival(frames * FRAME + bytes, garbled, false))
                        .log())
                .isEqualTo(storage.log().subList(0, records));
    }

    @Test
    void aRecordThatIsStillInTheBufferIsLostDespiteASync() {
        Storage storage = new Storage(BLANK, true);
        write(storage);
        storage.apply(new Event.Appended(Lsn.NONE, RECORD));
        storage.apply(new Event.Device(new DeviceOp.LogSync()));

        assertThat(storage.durableLsn()).isEqualTo(new Lsn(0));
        assertThat(storage.afterCrash(Survival.EVERYTHING).log()).hasSize(1);
    }

    @Test
    void theNextRunAppendsWhereTheLastWholeRecordEnds() {
        Storage crashed = new Storage(BLANK, true);
        write(crashed);
        write(crashed);
        Storage storage = new Storage(crashed.afterCrash(new Survival(FRAME + 3, false, false)), true);

        storage.apply(new Event.Device(new DeviceOp.LogTruncate(FRAME)));
        write(storage);
        storage.apply(new Event.Device(new DeviceOp.LogSync()));

        assertThat(storage.afterCrash(Survival.NOTHING).log())
                .map(LogEntry::lsn)
                .containsExactly(new Lsn(0), new Lsn(FRAME));
    }

    @Test
    void anUnsyncedMasterRecordMayBeLost() {
        Storage storage = new Storage(BLANK, true);
        storage.apply(new Event.Device(new DeviceOp.MasterWrite(Bytes.of(LogCodec.encodeMaster(new Lsn(0))))));

        assertThat(storage.durableMaster()).isEqualTo(Lsn.NONE);
        assertThat(storage.afterCrash(Survival.NOTHING).master()).isEqualTo(Lsn.NONE);
        assertThat(storage.afterCrash(Survival.EVERYTHING).master()).isEqualTo(new Lsn(0));
    }

    private static void write(Storage storage) {
        storage.apply(new Event.Appended(Lsn.NONE, RECORD));
        storage.apply(new Event.Device(new DeviceOp.LogAppend(Bytes.of(LogCodec.encode(RECORD)))));
    }
}
