package crashlab.replay.wire;

import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.sandbox.Program;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** What the grader sends to the child: a program, then batches of runs. No answer is ever among it. */
public final class Requests {
    /** What a request starts with. */
    enum Kind {
        PROGRAM,
        RUNS,
        PROBES
    }

    private Requests() {}

    static Kind readKind(WireIn in) {
        return Kind.valueOf(in.text());
    }

    /** Asks for the coverage probes of the current program. {@link #readProbes} reads the answer. */
    public static WireOut ofProbes() {
        return new WireOut().text(Kind.PROBES.name());
    }

    static void writeProbes(Map<String, boolean[]> probes, WireOut out) {
        out.list(probes.entrySet(), each -> {
            out.text(each.getKey())
                    .list(
                            IntStream.range(0, each.getValue().length)
                                    .filter(index -> each.getValue()[index])
                                    .boxed()
                                    .toList(),
                            out::number);
        });
    }

    /** The probes that were hit, by class. */
    public static Map<String, List<Integer>> readProbes(WireIn in) {
        Map<String, List<Integer>> hits = new HashMap<>();
        in.list(() -> Map.entry(in.text(), in.list(in::number)))
                .forEach(each -> hits.put(each.getKey(), each.getValue()));
        return hits;
    }

    public static WireOut ofProgram(RecoveryMethod method, Program program) {
        return new WireOut()
                .text(Kind.PROGRAM.name())
                .text(method.getClass().getName())
                .program(program);
    }

    /** The method of a program, which {@link WireIn#program} reads next. */
    static RecoveryMethod readMethod(WireIn in) {
        try {
            return Class.forName(in.text())
                    .asSubclass(RecoveryMethod.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A batch. {@code cpuMillis} is the processor time after which the child gives up on one run. */
    public static WireOut ofRuns(List<Run> runs, int cpuMillis) {
        WireOut out = new WireOut().text(Kind.RUNS.name()).number(cpuMillis);
        Map<List<Step>, Integer> scripts = new LinkedHashMap<>();
        runs.forEach(run -> scripts.putIfAbsent(run.steps(), scripts.size()));
        out.list(scripts.keySet(), steps -> out.list(steps, step -> out.text(step.toString())));
        return out.list(runs, run -> {
            Setup setup = run.setup();
            out.text(setup.test())
                    .number(setup.poolFrames())
                    .number(setup.pageSize())
                    .flag(setup.eagerFlusher());
            DiskImage disk = run.start().disk();
            out.content(disk.log()).content(disk.master()).pages(disk.pages());
            out.entries(run.start().log()).lsn(run.start().master());
            out.record(
                    new EndCheckpoint(run.tables().transactions(), run.tables().dirtyPages()));
            out.number(Objects.requireNonNull(scripts.get(run.steps())))
                    .number(run.crashAfter())
                    .flag(run.detailed());
        });
    }

    static List<Run> readRuns(WireIn in, RecoveryMethod method) {
        List<List<Step>> scripts = in.list(() -> in.list(() -> Step.parse(in.text())));
        return in.list(() -> {
            Setup setup = new Setup(method, in.text(), in.number(), in.number(), in.flag());
            DiskImage disk = new DiskImage(setup.pageSize(), in.content(), in.content(), in.pages());
            Stable start = new Stable(disk, in.entries(), in.lsn());
            EndCheckpoint tables = (EndCheckpoint) in.record();
            return new Run(
                    setup,
                    start,
                    new Tables(tables.transactions(), tables.dirtyPages()),
                    scripts.get(in.number()),
                    in.number(),
                    in.flag());
        });
    }
}
