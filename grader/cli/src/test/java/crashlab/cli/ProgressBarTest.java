package crashlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void theTimeLeftGoesByWhatWasReallyGraded() {
        StringWriter shown = new StringWriter();
        AtomicLong clock = new AtomicLong();
        ProgressBar bar = new ProgressBar(new PrintWriter(shown), true, 12, clock::get);

        bar.advance("ann", true);
        clock.set(Duration.ofSeconds(30).toNanos());
        bar.advance("bob", false);

        assertThat(shown.toString().strip())
                .endsWith("\r[#####-------------------------] 2/12, about 5 min left")
                .doesNotContain("\n");
    }
}
