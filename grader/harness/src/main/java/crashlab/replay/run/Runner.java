package crashlab.replay.run;

import crashlab.replay.trace.Run;
import crashlab.replay.trace.Trace;
import java.util.List;
import java.util.function.Consumer;

/** Carries out runs on one submission, in this JVM or in another. */
public interface Runner {
    /** Hands over each run's trace, in order. It stops after the first trace that has a fault. */
    void run(List<Run> runs, Consumer<Trace> sink);
}
