package crashlab.writtenlogs.classic;

import crashlab.document.DocBlock;
import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogRecord;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.Conventions;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.generate.LogFeature;
import crashlab.writtenlogs.generate.LogSize;
import crashlab.writtenlogs.generate.LogSource;
import crashlab.writtenlogs.generate.Plot;
import crashlab.writtenlogs.notation.LogAlgorithm;
import crashlab.writtenlogs.notation.WrittenLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Makes classic logs by running plots on the engine with the reference. Each page holds one item. */
public final class ClassicLogSource implements LogSource {
    // Above every value that a plot writes, and within a signed byte.
    private static final int FIRST_VALUE = 100;
    private static final int FIRST_VALUES = 28;

    private final LogAlgorithm algorithm;
    private final Policy method;
    private final Conventions conventions;

    public ClassicLogSource(LogAlgorithm algorithm, Conventions conventions) {
        this.algorithm = algorithm;
        this.method = ClassicLog.method(algorithm);
        this.conventions = conventions;
    }

    @Override
    public Setup setup(LogSize size) {
        return new Setup(
                algorithm.method(), Setup.CRASH_TEST, size.pages() + 1, hasCounters() ? CounterRun.PAGE_SIZE : 1, true);
    }

    @Override
    public List<LogFeature> features() {
        return ClassicFeatures.of(method);
    }

    @Override
    public boolean needsRestart(Set<String> features) {
        return false;
    }

    @Override
    public Sample run(Plot plot, LogSize size) {
        DiskImage start = firstDisk(size);
        List<Event> events = live(setup(size), start, withWholeCheckpoints(plot.steps()));
        List<LogRecord> records = events.stream()
                .filter(Event.Appended.class::isInstance)
                .map(event -> ((Event.Appended) event).record())
                .toList();
        int kept = Math.max(0, records.size() - plot.lostRecords());
        WrittenLog log = FreshNames.write(algorithm, records.subList(0, kept), Remains.disk(start, events, kept));
        RecoveredLog recovered = new RecoveredLog(log, ExplainOptions.DEFAULT);
        RestartRun restart = recovered.first();
        boolean undoes =
                !restart.undone().isEmpty() || !restart.undoneLogically().isEmpty();
        int shortfall = size.transactions()
                - recovered.log.transactions.size()
                + size.pages()
                - recovered.log.items.size()
                + (restart.losers.isEmpty() || (method.steals() && !undoes) ? 1 : 0)
                + (method.forces() || !restart.redone().isEmpty() ? 0 : 1);
        return new Sample(log, ClassicFeatures.present(recovered), shortfall);
    }

    @Override
    public List<DocBlock> questions(WrittenLog log) {
        return ClassicSheets.questions(new ClassicLog(log), conventions);
    }

    private boolean hasCounters() {
        return method.hasOperations();
    }

    private DiskImage firstDisk(LogSize size) {
        SortedMap<PageId, PageImage> pages = new TreeMap<>();
        for (int page = 1; page <= size.pages(); page++) {
            int value = FIRST_VALUE + (page - 1) * 5 % FIRST_VALUES;
            pages.put(
                    new PageId(page),
                    new PageImage(Lsn.NONE, hasCounters() ? CounterRun.cell(value) : Bytes.of((byte) value)));
        }
        return new DiskImage(setup(size).pageSize(), Bytes.EMPTY, Bytes.EMPTY, pages);
    }

    private List<Event> live(Setup setup, DiskImage disk, List<Step> steps) {
        if (hasCounters()) {
            return CounterRun.events(disk, setup.poolFrames(), steps);
        }
        return Reference.events(
                (RecoveryMethod) setup.method(),
                new Run(setup, new Stable(disk, List.of(), Lsn.NONE), Tables.EMPTY, steps, 0, false));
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
