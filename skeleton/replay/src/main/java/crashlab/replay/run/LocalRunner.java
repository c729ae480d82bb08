package crashlab.replay.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.sandbox.Gauge;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Life;
import crashlab.replay.trace.Trace;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;

/** Runs lives on the calling thread, so breakpoints work. */
public final class LocalRunner implements Runner {
    private static final int EVENTS_SHOWN_OF_A_RUNAWAY = 24;

    private final Sandbox sandbox;
    private final PrintStream echo;

    /** What student code prints in a detailed life also goes to {@code echo}, at once. */
    public LocalRunner(Sandbox sandbox, PrintStream echo) {
        this.sandbox = sandbox;
        this.echo = echo;
    }

    public LocalRunner(Sandbox sandbox) {
        this(sandbox, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    }

    @Override
    public void run(List<Life> lives, Consumer<Trace> sink) {
        for (Life life : lives) {
            Trace trace = run(life);
            sink.accept(trace);
            if (trace.fault() != null) {
                return;
            }
        }
    }

    public Trace run(Life life) {
        Budget budget = Budget.of(life);
        Gauge gauge = sandbox.gauge();
        gauge.start(budget.steps(), life.detailed() ? echo : null);
        Rig rig = new Rig(life, sandbox, budget);
        Throwable thrown = null;
        try {
            sandbox.forgetStaticState();
            rig.drive(Algorithms.named(life.setup().algorithm()).driver(rig));
        } catch (Throwable anything) {
            thrown = anything;
        }
        // A crash or a spent budget stands even if the student caught it.
        thrown = rig.recorder().crashed()
                ? null
                : gauge.runaway().map(Throwable.class::cast).orElse(thrown);
        String output = gauge.output();
        List<Event> events = rig.recorder().events();
        if (thrown == null) {
            return new Trace(events, null, output);
        }
        Fault fault = Faults.describe(thrown, sandbox);
        sandbox.recoverFrom(thrown);
        return new Trace(fault.kind() == Fault.Kind.RUNAWAY ? shortened(events) : events, fault, output);
    }

    // How far a runaway gets depends on the stack and the heap; its first events do not.
    private static List<Event> shortened(List<Event> events) {
        int began = events.size() - 1;
        while (began > 0 && !(events.get(began) instanceof Event.Began)) {
            began--;
        }
        return List.copyOf(events.subList(0, Math.min(events.size(), began + EVENTS_SHOWN_OF_A_RUNAWAY)));
    }
}
