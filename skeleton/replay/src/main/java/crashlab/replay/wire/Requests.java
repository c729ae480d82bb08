package crashlab.replay.wire;

import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.sim.DiskImage;
import crashlab.replay.sandbox.Program;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Life;
import crashlab.replay.trace.Stable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** What the grader sends to the child: a program, then batches of lives. No answer is ever among it. */
public final class Requests {
    /** What a request starts with. */
    enum Kind {
        PROGRAM,
        LIVES,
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

    public static WireOut ofProgram(Program program) {
        WireOut out = new WireOut().text(Kind.PROGRAM.name());
        return out.list(
                        program.classes().entrySet(),
                        each -> out.text(each.getKey()).bytes(each.getValue()))
                .flag(program.reloadAfterCrash());
    }

    static Program readProgram(WireIn in) {
        Map<String, byte[]> classes = new HashMap<>();
        in.list(() -> Map.entry(in.text(), in.bytes())).forEach(each -> classes.put(each.getKey(), each.getValue()));
        return new Program(classes, in.flag());
    }

    /** A batch. {@code cpuMillis} is the processor time after which the child gives up on one life. */
    public static WireOut ofLives(List<Life> lives, int cpuMillis) {
        WireOut out = new WireOut().text(Kind.LIVES.name()).number(cpuMillis);
        Map<List<Step>, Integer> scripts = new LinkedHashMap<>();
        lives.forEach(life -> scripts.putIfAbsent(life.steps(), scripts.size()));
        out.list(scripts.keySet(), steps -> out.list(steps, step -> out.text(step.toString())));
        return out.list(lives, life -> {
            Setup setup = life.setup();
            out.text(setup.algorithm())
                    .text(setup.test())
                    .number(setup.poolFrames())
                    .number(setup.pageSize())
                    .flag(setup.eagerFlusher());
            DiskImage disk = life.start().disk();
            out.content(disk.log()).content(disk.master()).pages(disk.pages());
            out.entries(life.start().log()).lsn(life.start().master());
            out.record(new EndCheckpoint(
                    life.tables().transactions(), life.tables().dirtyPages()));
            out.number(Objects.requireNonNull(scripts.get(life.steps())))
                    .number(life.crashAfter())
                    .flag(life.detailed());
        });
    }

    static List<Life> readLives(WireIn in) {
        List<List<Step>> scripts = in.list(() -> in.list(() -> Step.parse(in.text())));
        return in.list(() -> {
            Setup setup = new Setup(in.text(), in.text(), in.number(), in.number(), in.flag());
            DiskImage disk = new DiskImage(setup.pageSize(), in.content(), in.content(), in.pages());
            Stable start = new Stable(disk, in.entries(), in.lsn());
            EndCheckpoint tables = (EndCheckpoint) in.record();
            return new Life(
                    setup,
                    start,
                    new Tables(tables.transactions(), tables.dirtyPages()),
                    scripts.get(in.number()),
                    in.number(),
                    in.flag());
        });
    }
}
