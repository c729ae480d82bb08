package crashlab.grader.kit;

import crashlab.replay.trace.Event;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Life;
import crashlab.replay.trace.Trace;
import crashlab.tests.suite.Reference;
import java.util.ArrayList;
import java.util.List;

/** Runs a reference solution. */
public final class Lives {
    private Lives() {}

    /** What happens in one life of the reference that its setup names. */
    public static List<Event> events(Life life) {
        List<Trace> traces = new ArrayList<>();
        Reference.runner(life.setup().algorithm()).run(List.of(life), traces::add);
        Fault fault = traces.get(0).fault();
        if (fault != null) {
            throw new ToolException("the reference of " + life.setup().algorithm() + " failed: " + fault.summary());
        }
        return traces.get(0).events();
    }
}
