package crashlab.tests.suite;

import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.explore.Explorer;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.run.Runner;
import crashlab.replay.sandbox.Inspection;
import crashlab.replay.sandbox.Sandbox;
import java.util.HashMap;
import java.util.Map;

/** The reference solutions, loaded like any submission. They make the logs that single passes are tested on. */
public final class Reference {
    private static final ThreadLocal<Map<String, Runner>> RUNNERS = ThreadLocal.withInitial(HashMap::new);

    private Reference() {}

    /** A runner for the calling thread. */
    public static Runner runner(String algorithm) {
        return RUNNERS.get().computeIfAbsent(algorithm, name -> {
            Inspection inspection = Inspection.of(Algorithms.named(name), Reference.class.getClassLoader());
            if (!inspection.problems().isEmpty()) {
                throw new IllegalStateException("the reference cannot run: " + inspection.problems());
            }
            return new LocalRunner(Sandbox.of(inspection.program()));
        });
    }

    public static Explorer explorer(String algorithm) {
        return new Explorer(runner(algorithm));
    }
}
