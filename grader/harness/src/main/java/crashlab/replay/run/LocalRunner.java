package crashlab.replay.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.sandbox.StepCounter;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Trace;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;

/**
 * Carries out runs on the calling thread, so breakpoints work.
 *
 * @param echo also gets what student code prints in a detailed run, at once
 */
public record LocalRunner(Driver.Factory method, Sandbox sandbox, PrintStream echo) implements Runner {
    private static final int EVENTS_SHOWN_OF_A_RUNAWAY = 24;

    public LocalRunner(Driver.Factory method, Sandbox sandbox) {
        this(method, sandbox, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    }

    @Override
    public void run(List<Run> runs, Consumer<Trace> sink) {
        for (Run run : runs) {
            Trace trace = run(run);
            sink.accept(trace);
            if (trace.fault() != null) {
                return;
            }
        }
    }

    public Trace run(Run run) {
        Budget budget = Budget.of(run);
        StepCounter counter = sandbox.counter();
        counter.start(budget.steps(), run.detailed() ? echo : null);
        Machine machine = new Machine(run, sandbox, budget);
        Throwable thrown = null;
        try {
            sandbox.forgetStaticState();
            machine.drive(method.driver(machine));
        } catch (Throwable anything) {
            thrown = anything;
        }
        // A crash or a spent budget stands even if the student caught it.
        thrown = machine.recorder().crashed()
                ? null
                : counter.runaway().map(Throwable.class::cast).orElse(thrown);
        String output = counter.output();
        List<Event> events = machine.recorder().events();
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
