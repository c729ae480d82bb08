package crashlab.writtenlogs.classic;

import crashlab.document.Document;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.replay.method.RecordType;
import crashlab.replay.text.Excerpt;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.exercise.Exercise;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.LogExplanation;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.restart.Conventions;
import crashlab.writtenlogs.restart.EncodedLog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A written classic log, recovered by its method's reference. */
public final class ClassicExplanation extends LogExplanation<ClassicRestartRun> {
    /** What a restart takes a transaction for, as JSON and as sentences say it. */
    enum Outcome {
        COMMITTED("committed", "committed"),
        ABORTED("aborted", "rolled back"),
        LOSER("running", "loser");

        final String status;
        final String text;

        Outcome(String status, String text) {
            this.status = status;
            this.text = text;
        }
    }

    final ClassicLog log;
    final DiskValues disk;
    final EncodedLog names;

    private final ClassicFamily family;
    private final Conventions conventions;

    ClassicExplanation(
            ClassicFamily family, ClassicLog log, DiskValues disk, EncodedLog names, ExplainOptions options) {
        super(
                names,
                options,
                (start, count) -> new ClassicRestartRun(
                        family.method(), start, log.withItsLsnStep(options.conventions()), count));
        this.family = family;
        this.log = log;
        this.disk = disk;
        this.names = names;
        this.conventions = options.conventions();
    }

    @Override
    public Lsn checkpoint() {
        return log.completeCheckpoints.isEmpty() ? Lsn.NONE : log.completeCheckpoints.last();
    }

    @Override
    public Lsn oldestRead() {
        return new CheckpointReach(log).oldestRead(losers(first()));
    }

    @Override
    public Optional<Lsn> endOfCheckpointAfter(Lsn lsn) {
        return log.policy.forces() ? Optional.of(new CheckpointReach(log).endIfBegunAfter(lsn)) : Optional.empty();
    }

    @Override
    public Exercise exercise() {
        return restarts().size() > 1
                ? super.exercise()
                : new ClassicExercise(
                                this,
                                family.method(),
                                log.withItsLsnStep(conventions).lsnStep())
                        .exercise();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(written().notes());
        if (!isDiskStated()) {
            notes.add("Where no disk line gives a value, the disk is taken to hold the oldest one that it could.");
        }
        log.stated.forEach((item, value) -> {
            if (!disk.allows(item, value)) {
                notes.add("By this log the disk cannot hold " + item + "=" + LogPrinter.word(value) + ", but only "
                        + disk.text(item) + ". The disk line is used as it stands.");
            }
        });
        notes.addAll(new CheckpointReach(log).earlyEnds());
        Set<String> unstarted = written().transactions();
        unstarted.removeAll(written().transactionsWith(RecordType.START));
        if (!unstarted.isEmpty()) {
            notes.add("No START is given for " + Excerpt.of(String.join(", ", unstarted), 200)
                    + ". Only the given records are taken into account.");
        }
        if (!log.policy.logsAbort() && written().has(RecordType.ABORT)) {
            notes.add("This method logs no ABORT, so its restart takes no notice of one.");
        }
        if (!conventions.loserAbort() || conventions.winnerEnd() != Conventions.DEFAULT.winnerEnd()) {
            notes.add("The settings loser-abort and winner-end apply to " + family.methodsWithEnds() + " only.");
        }
        return notes;
    }

    @Override
    public Map<String, @Nullable Object> facts() {
        return new ClassicFacts(this).all();
    }

    @Override
    public void tell(Storyboard board) {
        board.note(family.method().inBrief());
        new ClassicStory(this, board).tell();
    }

    @Override
    protected void describeCrash(Document answer) {
        listLog(answer.paragraph(family.method().inBrief())).heading(2, "The disk at the crash");
        Function<String, List<String>> row =
                item -> List.of(item, disk.text(item), LogPrinter.word(disk.assumed(item)));
        answer.table(log.items, row, "Item", "Could hold", isDiskStated() ? "Holds" : "Taken to hold");
    }

    @Override
    protected void describe(ClassicRestartRun run, Document answer, String suffix) {
        ClassicSentences sentences = new ClassicSentences(this, run);
        answer.heading(2, "Transactions" + suffix).paragraph(sentences.scan());
        answer.table(outcomes(run), (txn, outcome) -> List.of(txn, outcome.text), "Transaction", "Outcome");
        answer.heading(2, "Steps" + suffix);
        answer.steps(
                sentences.lines().stream().map(ClassicSentences.Line::sentence).toList());
    }

    @Override
    protected void describeOutcome(Document answer) {
        listItems(answer.heading(2, "Items after recovery"), last().pages());
        List<CheckpointReach.Span> spans = new CheckpointReach(log).spans();
        if (!spans.isEmpty()) {
            answer.heading(2, "Where an END_CKPT may go");
            spans.forEach(span -> answer.paragraph(span.sentence()));
        }
    }

    @Override
    protected String furtherCrash() {
        return "The power fails again: the appended records are durable, and all that was only in memory is lost.";
    }

    void listItems(Document document, Map<PageId, PageImage> pages) {
        document.table(names.items(pages), (item, value) -> List.of(item, LogPrinter.word(value)), "Item", "Value");
    }

    Map<String, Outcome> outcomes(ClassicRestartRun run) {
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        for (String txn : written().transactions()) {
            outcomes.put(txn, log.committed.contains(txn) ? Outcome.COMMITTED : Outcome.ABORTED);
        }
        losers(run).forEach(txn -> outcomes.put(txn, Outcome.LOSER));
        return outcomes;
    }

    private boolean isDiskStated() {
        return log.stated.keySet().containsAll(log.items);
    }
}
