package crashlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BytesTest {
    private static final Bytes THREE = Bytes.of((byte) 7, (byte) 8, (byte) 9);

    @Test
    void noArrayOutsideCanChangeThem() {
        byte[] given = {7, 8, 9};
        Bytes bytes = Bytes.of(given);
        given[0] = 0;
        bytes.toArray()[1] = 0;

        assertThat(bytes).isEqualTo(THREE).hasSameHashCodeAs(THREE).isNotEqualTo(Bytes.zeros(3));
    }

    @Test
    void slicesAndPatchesAreCopies() {
        assertThat(THREE.with(1, Bytes.zeros(2)).toArray()).containsExactly(7, 0, 0);
        assertThat(THREE.slice(1, 2).toArray()).containsExactly(8, 9);
        assertThat(THREE.slice(3, 0)).isEqualTo(Bytes.EMPTY);
    }

    @ParameterizedTest
    @CsvSource({"-1, 1", "2, 2", "4, 0", "2147483647, 2"})
    void aRangeMustLieInside(int offset, int length) {
        assertThatThrownBy(() -> THREE.slice(offset, length)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> THREE.with(offset, Bytes.zeros(length))).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void oneBytePrintsAsAnUnsignedNumberAndSeveralInHex() {
        assertThat(Bytes.of((byte) 200)).hasToString("200");
        assertThat(THREE).hasToString("0x070809");
    }
}
