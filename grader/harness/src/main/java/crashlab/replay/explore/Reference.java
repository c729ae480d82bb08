package crashlab.replay.explore;

import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Inspection;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.text.ToolException;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Trace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A method's reference solution, loaded from the class path like any submission. A student's project has none. */
public final class Reference {
    private static final ThreadLocal<Map<RecoveryMethod, LocalRunner>> RUNNERS = ThreadLocal.withInitial(HashMap::new);

    private Reference() {}

    /** A runner for the calling thread. */
    public static LocalRunner runner(RecoveryMethod method) {
        return RUNNERS.get().computeIfAbsent(method, Reference::load);
    }

    public static Explorer explorer(RecoveryMethod method) {
        return new Explorer(method, runner(method));
    }

    /** What happens in one run, unjudged. */
    public static List<Event> events(RecoveryMethod method, Run run) {
        return events(method, runner(method).run(run));
    }

    /** The events of a run of the reference, which must have had no fault. */
    public static List<Event> events(RecoveryMethod method, Trace trace) {
        if (trace.fault() != null) {
            throw new ToolException(
                    "the reference of " + method + " failed: " + trace.fault().summary());
        }
        return trace.events();
    }

    private static LocalRunner load(RecoveryMethod method) {
        Inspection inspection = Inspection.of(method.allParts(), Reference.class.getClassLoader());
        if (!inspection.problems().isEmpty()) {
            throw new IllegalStateException("the reference cannot run: " + inspection.problems());
        }
        return new LocalRunner(method, Sandbox.of(inspection.program()));
    }
}
