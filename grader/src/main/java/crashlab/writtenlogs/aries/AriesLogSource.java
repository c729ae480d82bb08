package crashlab.writtenlogs.aries;

import crashlab.document.DocBlock;
import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.methods.aries.Aries;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.devices.DiskState;
import crashlab.replay.devices.Survival;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.Conventions;
import crashlab.writtenlogs.generate.LogFeature;
import crashlab.writtenlogs.generate.LogSize;
import crashlab.writtenlogs.generate.LogSource;
import crashlab.writtenlogs.generate.Plot;
import crashlab.writtenlogs.notation.WrittenLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes ARIES logs by running plots on the engine with the reference, and cutting the power after a record. */
public final class AriesLogSource implements LogSource {
    private final Conventions conventions;

    public AriesLogSource(Conventions conventions) {
        this.conventions = conventions;
    }

    @Override
    public Setup setup(LogSize size) {
        // With a frame for every page, the plot alone decides what is written.
        return Setup.of(new Aries(), Aries.RECOVERY_TEST)
                .withPoolFrames(size.pages() + 1)
                .withEagerFlusher(true);
    }

    @Override
    public List<LogFeature> features() {
        return AriesFeatures.all(conventions);
    }

    @Override
    public boolean needsRestart(Set<String> features) {
        return features.contains(AriesFeatures.CRASH_DURING_UNDO);
    }

    @Override
    public Sample run(Plot plot, LogSize size) {
        Setup setup = setup(size);
        Stable left = new Stable(DiskImage.blank(setup.pageSize()), List.of(), Lsn.NONE);
        List<Event> events = live(setup, left, plot.steps());
        left = crashed(left, events, (int) appended(events).count() - plot.lostRecords());
        int crashAt = left.log().size();
        if (plot.restartUndos() > 0 && crashAt > 0) {
            // The earlier restart follows the course too, but keeps the log's own spacing.
            Conventions earlier =
                    new Conventions(conventions.loserAbort(), conventions.winnerEnd(), Conventions.DEFAULT.lsnStep());
            List<Event> restart = CourseEvents.of(
                    live(setup, left, List.of(new Step.Restart())),
                    earlier,
                    left.log().get(crashAt - 1).lsn());
            List<LogRecord> records = appended(restart).toList();
            int kept = IntStream.range(0, records.size())
                            .filter(index -> records.get(index) instanceof Clr)
                            .limit(plot.restartUndos())
                            .max()
                            .orElse(-1)
                    + 1;
            left = crashed(left, restart, kept);
        }
        Transcript transcript = new Transcript();
        WrittenLog log = transcript.of(left, crashAt);
        AriesRecovery recovery = new AriesRecovery(new EncodedLog(log, false).stable(), Conventions.DEFAULT, 0);
        int shortfall = size.transactions()
                - transcript.transactionCount()
                + size.pages()
                - log.disk().size()
                + (recovery.undone.isEmpty() ? 1 : 0)
                + (recovery.redone().isEmpty() ? 1 : 0);
        return new Sample(log, new AriesFeatures(log, recovery).present(), shortfall);
    }

    @Override
    public List<DocBlock> questions(WrittenLog log) {
        return AriesQuestions.of(log, conventions);
    }

    private static List<Event> live(Setup setup, Stable start, List<Step> steps) {
        return Reference.events((RecoveryMethod) setup.method(), new Run(setup, start, Tables.EMPTY, steps, 0, false));
    }

    private static Stream<LogRecord> appended(List<Event> events) {
        return events.stream().filter(Event.Appended.class::isInstance).map(event -> ((Event.Appended) event).record());
    }

    /** What is left if the power fails before one more record than these is appended. Page writes survive. */
    private static Stable crashed(Stable start, List<Event> events, int records) {
        List<LogEntry> log = new ArrayList<>(start.log());
        DiskState disk = new DiskState(start.disk());
        Lsn master = start.master();
        for (Event event : events) {
            if (event instanceof Event.Appended appended) {
                if (log.size() >= start.log().size() + records) {
                    break;
                }
                log.add(new LogEntry(appended.lsn(), appended.record()));
            } else if (event instanceof Event.MasterSet set) {
                master = set.checkpoint();
            } else if (event instanceof Event.Device device) {
                disk.apply(device.op());
            }
        }
        return new Stable(disk.afterCrash(Survival.EVERYTHING), log, master);
    }
}
