package crashlab.replay.workload;

import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Many random scripts that follow one plan. */
public final class RandomScripts {
    private RandomScripts() {}

    public static List<Scenario> of(Setup setup, Random random, int count, UnaryOperator<Workload> plan) {
        return of(index -> setup, random, count, plan);
    }

    /** Two in three have an eager flusher, so that half-finished work reaches the disk. */
    public static List<Scenario> mostlyEager(Setup setup, Random random, int count, UnaryOperator<Workload> plan) {
        return of(index -> setup.withEagerFlusher(index % 3 != 1), random, count, plan);
    }

    public static List<Scenario> of(IntFunction<Setup> setups, Random random, int count, UnaryOperator<Workload> plan) {
        return IntStream.range(0, count)
                .mapToObj(index ->
                        plan.apply(new Workload(setups.apply(index), random)).scenario())
                .toList();
    }
}
