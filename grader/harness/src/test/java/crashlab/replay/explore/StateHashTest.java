package crashlab.replay.explore;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StateHashTest {
    private static final int SIZE = 19;
    private static final Bytes ZEROS = Bytes.zeros(SIZE);

    @Test
    void statesThatDifferAnywhereGetDifferentHashes() {
        List<Stable> states = new ArrayList<>();
        for (int index = 0; index < SIZE; index++) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                Bytes changed = ZEROS.with(index, Bytes.of((byte) (1 << bit)));
                states.add(disk(changed, ZEROS, 1, PageImage.blank(SIZE)));
                states.add(disk(ZEROS, changed, 1, PageImage.blank(SIZE)));
                states.add(disk(ZEROS, ZEROS, 1, new PageImage(Lsn.NONE, changed)));
            }
            states.add(disk(Bytes.zeros(index), Bytes.zeros(2 * SIZE - index), 1, PageImage.blank(SIZE)));
            states.add(disk(ZEROS, ZEROS, index, PageImage.blank(SIZE)));
            states.add(disk(ZEROS, ZEROS, 1, new PageImage(new Lsn(index), ZEROS)));
            states.add(log(index, 0, Lsn.NONE));
            states.add(log(0, index + 1, Lsn.NONE));
            states.add(log(0, 0, new Lsn(index)));
        }

        assertThat(states).map(state -> new StateHash().add(state).value()).doesNotHaveDuplicates();
    }

    private static Stable disk(Bytes log, Bytes master, int page, PageImage image) {
        return new Stable(
                new DiskImage(SIZE, log, master, new TreeMap<>(Map.of(new PageId(page), image))), List.of(), Lsn.NONE);
    }

    private static Stable log(long lsn, long txn, Lsn master) {
        return new Stable(
                DiskImage.blank(SIZE),
                List.of(new LogEntry(new Lsn(lsn), new Commit(new TxnId(txn), Lsn.NONE))),
                master);
    }
}
