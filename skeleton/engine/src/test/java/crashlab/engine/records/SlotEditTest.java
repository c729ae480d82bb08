package crashlab.engine.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Bytes;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotEditTest {
    private static final Bytes SEVEN = Bytes.of((byte) 7);
    private static final Bytes PAIR = Bytes.of((byte) 8, (byte) 9);
    private static final Bytes BLANK = Bytes.zeros(SlottedPage.SIZE);

    @Test
    void anInsertMovesLaterSlotsUp() {
        Bytes page = edited(BLANK, new SlotEdit(true, 0, SEVEN));

        assertThat(new SlotEdit(true, 0, PAIR).appliedTo(page).toArray()).containsExactly(2, 2, 1, 8, 9, 7);
    }

    @Test
    void anEditMadeTwiceCountsTwiceAndItsInverseLeavesNoTrace() {
        SlotEdit insert = new SlotEdit(true, 0, PAIR);
        Bytes once = edited(BLANK, insert);
        Bytes twice = edited(once, insert);

        assertThat(SlottedPage.records(twice)).containsExactly(PAIR, PAIR);
        assertThat(edited(twice, insert.inverse())).isEqualTo(once);
        assertThat(edited(once, insert.inverse())).isEqualTo(BLANK);
    }

    @ParameterizedTest
    @CsvSource({"1, true, 2", "1, true, -1", "3, true, 0", "1, false, 1", "0, false, 0"})
    void anEditThatDoesNotFitIsRefused(int records, boolean inserts, int slot) {
        Bytes page = Stream.iterate(BLANK, before -> edited(before, new SlotEdit(true, 0, Bytes.zeros(8))))
                .skip(records)
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(() -> new SlotEdit(inserts, slot, SEVEN).appliedTo(page))
                .hasMessageContaining("does not fit");
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "-1, 1", "1, 9", "1, -1"})
    void aDamagedDirectoryIsRefused(byte count, byte length) {
        assertThatThrownBy(() -> SlottedPage.records(BLANK.with(0, Bytes.of(count, length))))
                .hasMessageContaining("damaged");
    }

    private static Bytes edited(Bytes page, SlotEdit edit) {
        return page.with(0, edit.appliedTo(page));
    }
}
