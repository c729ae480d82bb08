package crashlab.replay.run;

import crashlab.replay.trace.Life;
import crashlab.replay.trace.Trace;
import java.util.List;
import java.util.function.Consumer;

/** Runs lives on one submission, in this JVM or in another. */
public interface Runner {
    /** Hands over each life's trace, in order. It stops after the first trace that has a fault. */
    void run(List<Life> lives, Consumer<Trace> sink);
}
