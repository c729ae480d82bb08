package crashlab.replay.toy;

import crashlab.replay.explore.Explorer;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.run.Runner;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A submission for {@link ToyMethod}, which remembers the runs that it was asked for. */
public final class Toy implements Runner {
    public static final ToyMethod METHOD = new ToyMethod();

    private final Runner runner;
    private final Explorer explorer = new Explorer(METHOD, this);
    private final List<Run> runs = new ArrayList<>();

    public Toy() {
        this(new LocalRunner(METHOD, Sandbox.plain(Toy.class.getClassLoader())));
    }

    public Toy(Runner runner) {
        this.runner = runner;
    }

    /** A submission whose first call never returns. */
    public static Toy failingWith(Fault.Kind kind) {
        return new Toy((runs, sink) -> sink.accept(new Trace(List.of(), new Fault(kind, "it failed", List.of()), "")));
    }

    /** Reads a scenario in which semicolons end the lines. */
    public static Scenario scenario(String text) {
        return Scenario.parse(text.replace(';', '\n'), METHOD);
    }

    /** A scenario's steps, written the same way. */
    public static String steps(Scenario scenario) {
        return scenario.steps().stream().map(Object::toString).collect(Collectors.joining("; "));
    }

    public Explorer explorer() {
        return explorer;
    }

    public List<Run> runs() {
        return runs;
    }

    @Override
    public void run(List<Run> batch, Consumer<Trace> sink) {
        runs.addAll(batch);
        runner.run(batch, sink);
    }
}
