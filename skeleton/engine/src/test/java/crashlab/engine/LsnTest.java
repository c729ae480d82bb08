package crashlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class LsnTest {
    private static final Lsn ZERO = new Lsn(0);

    @Test
    void zeroIsRealAndNoneIsNot() {
        assertThat(ZERO.isNone()).isFalse();
        assertThat(Lsn.NONE.isNone()).isTrue();
        assertThat(List.of(ZERO, Lsn.NONE)).hasToString("[0, -]");
        assertThatThrownBy(() -> new Lsn(-2)).hasMessage("an LSN cannot be -2");
    }

    @Test
    void everyComparisonFollowsTheOrderOfTheLogWithNoneFirst() {
        List<Lsn> order = List.of(Lsn.NONE, ZERO, new Lsn(1L << 32), new Lsn(Long.MAX_VALUE));
        for (int i = 0; i < order.size(); i++) {
            for (int j = 0; j < order.size(); j++) {
                Lsn first = order.get(i);
                Lsn second = order.get(j);
                assertThat(first.isBefore(second)).isEqualTo(i < j);
                assertThat(first.isAfter(second)).isEqualTo(i > j);
                assertThat(Integer.signum(first.compareTo(second))).isEqualTo(Integer.signum(i - j));
                assertThat(Lsn.min(first, second)).isEqualTo(order.get(Math.min(i, j)));
                assertThat(Lsn.max(first, second)).isEqualTo(order.get(Math.max(i, j)));
            }
        }
    }
}
