package crashlab.writtenlogs.classic;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.family.FeatureTable;
import crashlab.writtenlogs.family.LogFamily;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.restart.Conventions;
import crashlab.writtenlogs.restart.EncodedLog;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The logs of a classic method. In those that are generated, each page holds one item. */
public record ClassicFamily(ClassicMethod method, Catalog catalog) implements LogFamily<ClassicExplanation> {
    // Above every value that a script writes, and within a signed byte.
    private static final int FIRST_VALUE = 100;
    private static final int FIRST_VALUES = 28;

    @Override
    public ClassicExplanation explain(WrittenLog written, ExplainOptions options) {
        ClassicLog log = new ClassicLog(written);
        DiskValues disk = new DiskValues(log);
        ValueCodec codec = ValueCodec.exact();
        EncodedLog names = new ClassicEncoding(log, codec, codec.width(), disk::assumed);
        return new ClassicExplanation(this, log, disk, names, options);
    }

    @Override
    public Stable asInitialState(WrittenLog written) {
        ClassicLog log = new ClassicLog(written);
        ValueCodec codec = ValueCodec.narrow(log.values);
        Stable all = new ClassicEncoding(log, codec, Setup.DEFAULT_PAGE_SIZE, new DiskValues(log)::hardest).stable();
        // An ABORT is left out where the method logs none.
        List<LogEntry> entries = all.log().stream()
                .filter(entry -> log.policy.writes(entry.record()))
                .toList();
        return new Stable(all.disk(), entries, Lsn.NONE);
    }

    @Override
    public DiskImage firstDisk(int pages) {
        boolean counters = method.policy().hasOperations();
        SortedMap<PageId, PageImage> images = new TreeMap<>();
        for (int page = 1; page <= pages; page++) {
            int value = FIRST_VALUE + (page - 1) * 5 % FIRST_VALUES;
            Bytes data = counters ? CounterDriver.bytes(value) : Bytes.of((byte) value);
            images.put(new PageId(page), new PageImage(Lsn.NONE, data));
        }
        return DiskImage.ofPages(counters ? CounterDriver.PAGE_SIZE : 1, images);
    }

    @Override
    public List<Event> run(Setup setup, Stable start, List<Step> steps) {
        Run run = new Run(setup, start, Tables.EMPTY, withWholeCheckpoints(steps), 0, false);
        return method.policy().hasOperations() ? CounterDriver.events(method, run) : Reference.events(method, run);
    }

    @Override
    public FeatureTable<ClassicExplanation> features(Conventions conventions) {
        return ClassicFeatures.of(method.policy());
    }

    /** The names of the methods in which a transaction has an END. */
    String methodsWithEnds() {
        return catalog.methods().stream()
                .filter(RecoveryMethod::logsEnd)
                .map(RecoveryMethod::name)
                .collect(joining(", "));
    }

    /** A checkpoint with no step between its two calls is taken in one. */
    private static List<Step> withWholeCheckpoints(List<Step> steps) {
        List<Step> merged = new ArrayList<>();
        for (Step step : steps) {
            if (step == Step.Checkpoint.END && merged.get(merged.size() - 1) == Step.Checkpoint.BEGIN) {
                merged.set(merged.size() - 1, new Step.WholeCheckpoint());
            } else if (step != Step.Checkpoint.SNAPSHOT) {
                merged.add(step);
            }
        }
        return merged;
    }
}
