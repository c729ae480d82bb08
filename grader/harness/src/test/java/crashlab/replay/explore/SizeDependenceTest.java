package crashlab.replay.explore;

import static crashlab.replay.toy.Toy.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeDependenceTest {
    private static final String LARGE = "page-size 400; first-lsn 3000000000; T200 write P70000 @300 0x0102030405";

    @ParameterizedTest
    @CsvSource({
        "T200, the transaction id 200",
        "P70000, the page id 70000",
        "@300, the offset 300",
        "first-lsn, LSNs that are large or far apart"
    })
    void onlyTheNumberThatTheFailureHangsOnIsNamed(String cause, String named) {
        assertThat(SizeDependence.thatMatter(
                        scenario(LARGE), script -> script.toString().contains(cause)))
                .startsWith("Magnitude is what matters here: " + named)
                .doesNotContain("transaction id 200, and");
    }

    @Test
    void aFailureThatSmallNumbersShowTooGetsNoRemark() {
        assertThat(SizeDependence.thatMatter(scenario(LARGE), script -> true)).isEmpty();
    }

    @Test
    void aScriptThatStaysLongIsBlamedOnItsSize() {
        assertThat(SizeDependence.thatMatter(scenario("T1 write P1 @0 1;".repeat(101)), script -> true))
                .startsWith("Size is what matters here: it takes 101 steps");
    }
}
