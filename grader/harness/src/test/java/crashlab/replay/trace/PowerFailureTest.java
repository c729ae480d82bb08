package crashlab.replay.trace;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.devices.DiskImage;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerFailureTest {
    private static final PageId PAGE = new PageId(1);
    private static final LogRecord RECORD = new LogRecord.BeginCheckpoint();

    @ParameterizedTest
    @CsvSource({"-1, 1, 1, -", "0, 1, 1, -", "1, 2, 2, 10", "2, 3, 3, 10", "3, 3, 3, 10"})
    void keepsAllThatComesBeforeTheNextRecord(int appended, int records, int value, String master) {
        Stable start = new Stable(DiskImage.blank(1), List.of(new LogEntry(new Lsn(0), RECORD)), Lsn.NONE);
        List<Event> events = List.of(
                write(1),
                new Event.Appended(new Lsn(10), RECORD),
                new Event.MasterSet(new Lsn(10)),
                write(2),
                new Event.Appended(new Lsn(20), RECORD),
                write(3));
        Stable left = PowerFailure.after(start, events, appended);
        assertThat(left.log()).hasSize(records);
        assertThat(left.disk().page(PAGE).data()).isEqualTo(Bytes.of((byte) value));
        assertThat(left.master()).hasToString(master);
    }

    private static Event write(int value) {
        return new Event.Device(new DeviceOp.PageWrite(PAGE, new PageImage(Lsn.NONE, Bytes.of((byte) value))));
    }
}
