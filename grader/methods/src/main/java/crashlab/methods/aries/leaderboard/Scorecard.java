package crashlab.methods.aries.leaderboard;

import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.trace.RecordedRun;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.TestReporter;

/** A solution's I/O on every workload. */
public record Scorecard(Map<Load, IoCount> rows) {
    private static final String REPORT_KEY = "leaderboard:";

    /** Runs the workloads, each through {@code run}. */
    public static Scorecard of(Random random, Function<Scenario, List<RecordedRun>> run) {
        Map<Load, IoCount> rows = new EnumMap<>(Load.class);
        for (Load load : Load.values()) {
            rows.put(load, IoCount.of(run.apply(load.scenario(random))));
        }
        return new Scorecard(rows);
    }

    public IoCount total() {
        return rows.values().stream().reduce(IoCount.ZERO, IoCount::plus);
    }

    /** Hands the totals to the grader. Lower is better in each. */
    public void publish(TestReporter reporter) {
        reporter.publishEntry(Lab.REMARK, "Your counts:\n" + this);
        total().columns().forEach((name, value) -> reporter.publishEntry(REPORT_KEY + name, value.toString()));
    }

    @Override
    public String toString() {
        StringBuilder table =
                new StringBuilder(row("Workload", total().columns().keySet()));
        rows.forEach((load, count) ->
                table.append(row(load.toString(), count.columns().values())));
        return table.append(row("total", total().columns().values())).toString();
    }

    private static String row(String name, Collection<?> cells) {
        List<Object> all = new ArrayList<>(List.of(name));
        all.addAll(cells);
        return String.format(Locale.ROOT, "%-11s %8s %8s %12s %15s %19s", all.toArray()) + "\n";
    }
}
