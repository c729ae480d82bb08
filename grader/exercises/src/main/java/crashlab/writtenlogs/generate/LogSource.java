package crashlab.writtenlogs.generate;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.PowerFailure;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.Explained;
import crashlab.writtenlogs.explain.LogExplanation;
import crashlab.writtenlogs.family.FeatureTable;
import crashlab.writtenlogs.family.LogElement;
import crashlab.writtenlogs.family.LogFamily;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.restart.Conventions;
import crashlab.writtenlogs.restart.CourseEvents;
import crashlab.writtenlogs.restart.RestartRun;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Makes one method's logs under one course's conventions, by running scripts on the reference and cutting the power.
 */
public final class LogSource<E extends LogExplanation<?>> {
    /**
     * The log that a script left.
     *
     * @param shortfall how many transactions and pages the log lacks, plus one each if it has nothing to redo or undo
     */
    public record Candidate(WrittenLog log, Set<String> features, int shortfall) {}

    private final LogFamily<E> family;
    private final Conventions conventions;
    private final FeatureTable<E> features;

    public LogSource(LogFamily<E> family, Conventions conventions) {
        this.family = family;
        this.conventions = conventions;
        this.features = family.features(conventions);
    }

    public FeatureTable<E> features() {
        return features;
    }

    /** The machine on which scripts run, which decides the steps that they may hold. */
    Setup setup(LogSize size) {
        RecoveryMethod method = family.method();
        int pageSize = family.firstDisk(size.pages()).pageSize();
        // With a frame for every page, the script alone decides what is written.
        return new Setup(method, method.recoveryTest(), size.pages() + 1, pageSize, true);
    }

    boolean needsEarlierRestart(Set<String> wanted) {
        return features.named(wanted).stream().anyMatch(feature -> feature.least(LogElement.EARLIER_RESTARTS) > 0);
    }

    Candidate run(CrashScript script, LogSize size, Set<String> required) {
        Setup setup = setup(size);
        Stable start = new Stable(family.firstDisk(size.pages()), List.of(), Lsn.NONE);
        List<Event> events = family.run(setup, start, script.steps());
        Stable left = PowerFailure.after(start, events, appended(events).size() - script.lostRecords());
        int crashAt = left.log().size();
        if (script.restartUndos() > 0 && crashAt > 0) {
            left = crashDuringUndo(setup, left, script.restartUndos());
        }
        WrittenLog log = Transcript.of(family.method(), left, crashAt);
        E answer = family.explain(log, ExplainOptions.DEFAULT);
        return new Candidate(log, features.presentIn(answer, required), shortfall(answer, size));
    }

    Explained answer(String name, WrittenLog log, String notation) {
        return new Explained(name, log, family.explain(log, new ExplainOptions(conventions, List.of(), notation)));
    }

    private Stable crashDuringUndo(Setup setup, Stable start, int undos) {
        // The earlier restart follows the course too, but keeps the log's own spacing.
        Conventions earlier = conventions.withLsnStep(Conventions.DEFAULT.lsnStep());
        List<Event> restart =
                CourseEvents.of(start.log(), family.run(setup, start, List.of(new Step.Restart())), earlier);
        List<LogRecord> records = appended(restart);
        int lastClr = IntStream.range(0, records.size())
                .filter(index -> records.get(index) instanceof Clr)
                .limit(undos)
                .max()
                .orElse(-1);
        return PowerFailure.after(start, restart, lastClr + 1);
    }

    private int shortfall(E answer, LogSize size) {
        Policy policy = family.method().policy();
        RestartRun restart = answer.first();
        boolean undoes = !restart.entries(Kind.UNDONE).isEmpty()
                || !restart.entries(Kind.UNDONE_LOGICALLY).isEmpty();
        boolean lacksUndo = restart.losers().isEmpty() || (policy.steals() && !undoes);
        boolean lacksRedo = !policy.forces() && restart.entries(Kind.REDONE).isEmpty();
        int transactions = size.transactions() - answer.written().transactions().size();
        int pages = size.pages() - restart.pages().size();
        return transactions + pages + (lacksUndo ? 1 : 0) + (lacksRedo ? 1 : 0);
    }

    private static List<LogRecord> appended(List<Event> events) {
        return events.stream()
                .filter(Event.Appended.class::isInstance)
                .map(event -> ((Event.Appended) event).record())
                .toList();
    }
}
