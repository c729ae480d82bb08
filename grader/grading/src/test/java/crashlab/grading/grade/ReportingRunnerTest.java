package crashlab.grading.grade;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.replay.trace.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ReportingRunnerTest {
    @Test
    void aLongGradingSaysEveryTenSecondsWhereItIs() {
        AtomicLong nanos = new AtomicLong(77);
        List<String> lines = new ArrayList<>();
        ReportingRunner runner = new ReportingRunner(
                (runs, sink) -> nanos.addAndGet(4_000_000_000L), () -> "test 2", lines::add, nanos::get);

        for (int batch = 0; batch < 7; batch++) {
            runner.run(Collections.<Run>nCopies(500, null), trace -> {});
        }

        assertThat(lines).containsExactly("12 s, 1,500 runs; at test 2", "24 s, 3,000 runs; at test 2");
    }
}
