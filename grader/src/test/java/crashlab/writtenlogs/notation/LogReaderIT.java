package crashlab.writtenlogs.notation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import org.junit.jupiter.api.Test;

class LogReaderIT {
    @Test
    void aLogPastTheLimitIsRefused() {
        String text = "UPDATE T1 P1\n".repeat(LogReader.MAX_RECORDS + 1);
        assertThatThrownBy(() -> new LogReader(Fixtures.CATALOG).parse(text, null))
                .hasMessageContaining("over the limit of 200000 records");
    }
}
