package crashlab.replay.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulatedDiskTest {
    private static final PageId PAGE = new PageId(1);
    private static final PageImage IMAGE = new PageImage(new Lsn(5), Bytes.of(new byte[] {1, 2}));

    private final List<DeviceOp> seen = new ArrayList<>();
    private final SimulatedDisk disk = new SimulatedDisk(DiskImage.blank(2), seen::add);

    @Test
    void aCrashKeepsWhatIsSyncedAndAnyPrefixOfTheRest() {
        disk.log().append(new byte[] {1, 2});
        disk.log().sync();
        disk.log().append(new byte[] {3, 4, 5});

        assertThat(logAfter(Survival.NOTHING)).containsExactly(1, 2);
        assertThat(logAfter(new Survival(1, false, false))).containsExactly(1, 2, 3);
        assertThat(logAfter(Survival.EVERYTHING)).containsExactly(1, 2, 3, 4, 5);
        assertThat(logAfter(new Survival(Survival.ALL_BYTES, true, false)))
                .hasSize(5)
                .startsWith(1, 2, 3, 4)
                .doesNotContain(5);
    }

    @Test
    void anUnsyncedTruncationCanBeLost() {
        disk.log().append(new byte[] {1, 2, 3});
        disk.log().sync();
        disk.log().truncate(1);
        disk.log().append(new byte[] {9});

        assertThat(logAfter(Survival.NOTHING)).containsExactly(1, 2, 3);
        assertThat(logAfter(Survival.EVERYTHING)).containsExactly(1, 9);
    }

    @Test
    void pagesAndTheMasterBlockNeedTheirOwnSyncs() {
        disk.data().write(PAGE, IMAGE);
        disk.master().write(new byte[] {7});
        disk.log().sync();
        assertThat(disk.state().afterCrash(Survival.NOTHING)).isEqualTo(DiskImage.blank(2));

        disk.data().sync();
        disk.master().sync();
        assertThat(disk.state().afterCrash(Survival.NOTHING).page(PAGE)).isEqualTo(IMAGE);
        assertThat(disk.state().afterCrash(Survival.NOTHING).master()).isEqualTo(Bytes.of((byte) 7));
    }

    @Test
    void withThePowerOffEveryOperationFailsAndChangesNothing() {
        disk.cutPower();

        assertThatThrownBy(() -> disk.data().read(PAGE)).isInstanceOf(SimulatedCrash.class);
        assertThatThrownBy(() -> disk.log().append(new byte[1])).isInstanceOf(SimulatedCrash.class);
        assertThat(seen).isEmpty();
        assertThat(disk.state().afterCrash(Survival.EVERYTHING)).isEqualTo(DiskImage.blank(2));
    }

    private byte[] logAfter(Survival survival) {
        return disk.state().afterCrash(survival).log().toArray();
    }
}
