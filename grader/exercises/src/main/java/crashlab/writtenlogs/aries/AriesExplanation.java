package crashlab.writtenlogs.aries;

import crashlab.document.Document;
import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.replay.trace.Event;
import crashlab.replay.tracepage.EngineMirror;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.exercise.Exercise;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.LogExplanation;
import crashlab.writtenlogs.restart.Conventions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A written ARIES log, recovered by the reference. */
public final class AriesExplanation extends LogExplanation<AriesRestartRun> {
    private final AriesEncoding log;
    private final Conventions conventions;

    AriesExplanation(AriesEncoding log, ExplainOptions options) {
        super(
                log,
                options,
                (start, count) -> new AriesRestartRun(log.written().method(), start, options.conventions(), count));
        this.log = log;
        this.conventions = options.conventions();
    }

    @Override
    public Lsn checkpoint() {
        return first().start().master();
    }

    @Override
    public Lsn oldestRead() {
        return first().oldestRead();
    }

    @Override
    public Exercise exercise() {
        return restarts().size() > 1 ? super.exercise() : new AriesExercise(this, log, conventions).exercise();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(written().notes());
        if (written().disk().stream().filter(line -> line.pageLsn() != null).count()
                < last().pages().size()) {
            notes.add(
                    "Where no disk line gives a pageLSN, the disk is taken to hold only what the log proves it holds.");
        }
        if (written().isCutOff(first().redoStart())) {
            notes.add("Redo starts before the first record that is given. Only the given records are decided.");
        }
        if (!unfinished().isEmpty()) {
            notes.add("Undo goes on before the first record that is given, so this answer stops there. Not finished: "
                    + String.join(", ", unfinished()) + ".");
        }
        return notes;
    }

    @Override
    public Map<String, @Nullable Object> facts() {
        return new AriesFacts(this, log).all();
    }

    @Override
    public void tell(Storyboard board) {
        EngineMirror engine = new EngineMirror(board, log);
        for (int index = 0; index < written().records().size(); index++) {
            if (written().records().get(index).afterCrash()) {
                engine.showLog(first().start().log().subList(0, index));
                board.divider("crash");
            }
        }
        tellRestarts(board, run -> engine.powerOn(run.start(), false), run -> tell(run, engine, board));
        String done = unfinished().isEmpty()
                ? "Recovery is complete; the changed pages may stay in the pool, since the log covers them."
                : "Undo goes on before the first record that is given, so the trace stops here.";
        board.step("Done", done, Lsn.NONE);
    }

    @Override
    protected void describeCrash(Document answer) {
        Document disk = new Document().heading(3, "Pages on disk at the crash");
        AriesReport.pages(disk, log, first().start().disk().pages());
        listLog(answer).together(disk);
    }

    @Override
    protected void describe(AriesRestartRun run, Document answer, String suffix) {
        new AriesReport(log, run, answer).describe(suffix);
    }

    @Override
    protected void describeOutcome(Document answer) {
        AriesReport.pages(answer.heading(2, "Pages after recovery"), log, last().pages());
    }

    @Override
    protected String furtherCrash() {
        return "The power fails again: the appended records are durable, and no page has been written.";
    }

    /** The losers whose rollback leads before the log's first record. */
    List<String> unfinished() {
        return last().transactions.keySet().stream().map(log::txn).toList();
    }

    private void tell(AriesRestartRun run, EngineMirror engine, Storyboard board) {
        AriesSentences sentences = new AriesSentences(log, run);
        for (RestartStep step : run.steps) {
            step.events().forEach(engine::apply);
            step.appended().ifPresent(entry -> engine.apply(new Event.LogForced(entry.lsn())));
            String phase = switch (step.phase()) {
                case ANALYSIS -> "Analysis";
                case CLOSING_PASS -> "Closing pass";
                case REDO -> "Redo";
                default -> "Undo";
            };
            LogEntry entry = step.entry();
            board.step(phase, sentences.sentence(step), entry == null ? Lsn.NONE : entry.lsn());
        }
    }
}
