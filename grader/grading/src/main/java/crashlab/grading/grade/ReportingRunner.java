package crashlab.grading.grade;

import crashlab.replay.run.Runner;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Trace;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Says how far a long grading has come. One that takes only seconds says nothing. */
final class ReportingRunner implements Runner {
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

    private final Runner runner;
    private final Supplier<String> position;
    private final Consumer<String> lines;
    private final LongSupplier nanos;
    private final long start;
    private long lastLine;
    private long runsSoFar;

    ReportingRunner(Runner runner, Supplier<String> position, Consumer<String> lines, LongSupplier nanos) {
        this.runner = runner;
        this.position = position;
        this.lines = lines;
        this.nanos = nanos;
        this.start = nanos.getAsLong();
        this.lastLine = start;
    }

    @Override
    public void run(List<Run> runs, Consumer<Trace> sink) {
        runner.run(runs, sink);
        runsSoFar += runs.size();
        long now = nanos.getAsLong();
        if (now - lastLine >= BETWEEN_LINES.toNanos()) {
            lastLine = now;
            lines.accept(String.format(
                    Locale.ROOT,
                    "%d s, %,d runs; at %s",
                    Duration.ofNanos(now - start).toSeconds(),
                    runsSoFar,
                    position.get()));
        }
    }
}
