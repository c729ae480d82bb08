package crashlab.writtenlogs.notation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.replay.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@LongRun
class LogReaderIT {
    @Test
    void aLogPastTheLimitIsRefused() {
        String text = "UPDATE T1 P1\n".repeat(LogReader.MAX_RECORDS + 1);
        assertThatThrownBy(() -> new LogReader(Fixtures.CATALOG).parse(text, null))
                .hasMessageContaining("over the limit of 200000 records");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dpt at 5 ", "first records ", "100,", "_a ", "\\textbf{", "<T1, "})
    void aLongLineOfNonsenseIsRefusedInAFewWords(String piece) {
        String text = "10 UPDATE T1 P1\n20 UPDATE T1 P1 a 0 5 " + piece.repeat(10_000) + " x\n30 COMMIT T1";
        assertThatThrownBy(() -> new LogReader(Fixtures.CATALOG).parse(text, null))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("line 2")
                .message()
                .hasSizeLessThan(1_000);
    }
}
