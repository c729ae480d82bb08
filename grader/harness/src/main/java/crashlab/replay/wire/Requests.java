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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
            boolean[] hit = each.getValue();
            IntStream hits = IntStream.range(0, hit.length).filter(index -> hit[index]);
            out.text(each.getKey()).list(hits.boxed().toList(), out::number);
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
        Map<Step, Integer> numbers = new HashMap<>();
        Run before = null;
        out.number(runs.size());
        for (Run run : runs) {
            boolean sameStart = before != null && run.startsLike(before);
            out.flag(sameStart);
            if (!sameStart) {
                writeStart(run, out);
            }
            int shared = before == null ? 0 : run.stepsSharedWith(before);
            out.number(shared).number(run.steps().size() - shared);
            for (int index = shared; index < run.steps().size(); index++) {
                writeStep(run.steps().get(index), numbers, out);
            }
            before = run;
        }
        return out;
    }

    /** The runs are read one at a time, so that the grader need not wait for the first trace. */
    static Iterable<Run> readRuns(WireIn in, RecoveryMethod method) {
        List<Step> numbered = new ArrayList<>();
        int count = in.number();
        return () -> new Iterator<>() {
            private @Nullable Run before;
            private int read;

            @Override
            public boolean hasNext() {
                return read < count;
            }

            @Override
            public Run next() {
                read++;
                Run start = in.flag() ? Objects.requireNonNull(before) : readStart(in, method);
                List<Step> steps = new ArrayList<>(
                        (before == null ? start : before).steps().subList(0, in.number()));
                for (int left = in.number(); left > 0; left--) {
                    steps.add(readStep(in, numbered));
                }
                before = start.withSteps(steps);
                return before;
            }
        };
    }

    private static void writeStart(Run run, WireOut out) {
        Setup setup = run.setup();
        out.text(setup.test())
                .number(setup.poolFrames())
                .number(setup.pageSize())
                .flag(setup.eagerFlusher());
        out.wide(setup.lsns().first()).wide(setup.lsns().step());
        DiskImage disk = run.start().disk();
        out.content(disk.log()).content(disk.master()).pages(disk.pages());
        out.entries(run.start().log()).lsn(run.start().master());
        Tables tables = run.tables();
        boolean hasTables =
                !tables.transactions().isEmpty() || !tables.dirtyPages().isEmpty();
        out.flag(hasTables);
        if (hasTables) {
            out.record(new EndCheckpoint(tables.transactions(), tables.dirtyPages()));
        }
        out.number(run.crashAfter()).flag(run.detailed());
    }

    private static Run readStart(WireIn in, RecoveryMethod method) {
        Setup setup =
                new Setup(method, in.text(), in.number(), in.number(), in.flag(), new Setup.Lsns(in.wide(), in.wide()));
        DiskImage disk = new DiskImage(setup.pageSize(), in.content(), in.content(), in.pages());
        Stable start = new Stable(disk, in.entries(), in.lsn());
        Tables tables = in.flag() && in.record() instanceof EndCheckpoint both
                ? new Tables(both.transactions(), both.dirtyPages())
                : Tables.EMPTY;
        return new Run(setup, start, tables, List.of(), in.number(), in.flag());
    }

    /** A step is spelt out once in a batch, and named by its number after that. */
    private static void writeStep(Step step, Map<Step, Integer> numbers, WireOut out) {
        Integer known = numbers.putIfAbsent(step, numbers.size());
        if (known == null) {
            out.number(numbers.size() - 1).text(step.toString());
        } else {
            out.number(known);
        }
    }

    private static Step readStep(WireIn in, List<Step> numbered) {
        int number = in.number();
        if (number == numbered.size()) {
            numbered.add(Step.parse(in.text()));
        }
        return numbered.get(number);
    }
}
