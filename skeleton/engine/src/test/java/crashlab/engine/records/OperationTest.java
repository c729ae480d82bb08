package crashlab.engine.records;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.records.Operation.Add;
import crashlab.engine.records.Operation.Delete;
import crashlab.engine.records.Operation.Insert;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationTest {
    @Test
    void insertAndDeleteTakeEachOtherBack() {
        assertThat(new Insert(hex("07")).inverse()).isEqualTo(new Delete(hex("07")));
        assertThat(new Delete(hex("07")).inverse()).isEqualTo(new Insert(hex("07")));
    }

    @ParameterizedTest
    @CsvSource({
        "00ff, 0001, 0100",
        "0005, fffe, 0003",
        "ff, 02, 01",
        "01, 80, 81",
        "00ffffffffffffffff, 000000000000000001, 010000000000000000"
    })
    void anAdditionIsBigEndianAndWrapsAround(String counter, String amount, String sum) {
        assertThat(add(hex(amount)).appliedTo(hex(counter))).isEqualTo(hex(sum));
    }

    @Property(seed = "1", tries = 100)
    void anInverseTakesAnAdditionBackWhateverWasAddedSince(
            @ForAll short counter, @ForAll short mine, @ForAll short theirs) {
        Add add = add(twoBytes(mine));
        Bytes both = add(twoBytes(theirs)).appliedTo(add.appliedTo(twoBytes(counter)));

        assertThat(((Add) add.inverse()).appliedTo(both)).isEqualTo(twoBytes(counter + theirs));
    }

    private static Add add(Bytes amount) {
        return new Add(new PageId(1), 0, amount);
    }

    private static Bytes twoBytes(int value) {
        return Bytes.of((byte) (value >> 8), (byte) value);
    }

    private static Bytes hex(String digits) {
        return Bytes.of(HexFormat.of().parseHex(digits));
    }
}
