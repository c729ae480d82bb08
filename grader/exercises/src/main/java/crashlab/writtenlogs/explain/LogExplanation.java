package crashlab.writtenlogs.explain;

import crashlab.document.Document;
import crashlab.engine.Lsn;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Stable;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.LogStyle;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.EncodedLog;
import crashlab.writtenlogs.restart.RestartRun;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** A written log with each of its restarts. It has the outline of every view, and a family of logs fills that in. */
public abstract class LogExplanation<R extends RestartRun> implements Explanation {
    private final EncodedLog log;
    private final LogStyle style;
    private final List<R> restarts = new ArrayList<>();

    /** {@code restart} runs on what a crash left, and crashes after that many appends; with 0, never. */
    protected LogExplanation(EncodedLog log, ExplainOptions options, BiFunction<Stable, Integer, R> restart) {
        this.log = log;
        this.style = LogStyle.named(options.notation(), log.written().method());
        Stable start = log.stable();
        for (int count : options.crashAfter()) {
            R run = restart.apply(start, count);
            restarts.add(run);
            if (!run.crashed()) {
                throw new InputException("--crash-after " + count + " is never reached: restart " + restarts.size()
                        + " appends " + run.entries(Kind.APPENDED).size() + " record(s)");
            }
            start = run.afterCrash();
        }
        restarts.add(restart.apply(start, 0));
    }

    /** Where the last complete checkpoint begins; none if there is none. */
    public abstract Lsn checkpoint();

    /** The oldest record that the first restart has to read; none if the log is empty. */
    public abstract Lsn oldestRead();

    /**
     * If a checkpoint began just after this record, the record after which it could end: none if the log has no such
     * record. Empty if the method's checkpoints wait for no transaction.
     */
    public Optional<Lsn> endOfCheckpointAfter(Lsn lsn) {
        return Optional.empty();
    }

    /** Adds the log and the disk. */
    protected abstract void describeCrash(Document answer);

    /** Adds what one restart does. Its headings end in {@code suffix}, which tells the restarts apart. */
    protected abstract void describe(R run, Document answer, String suffix);

    /** Adds the values after the last restart. */
    protected abstract void describeOutcome(Document answer);

    /** The sentence for a crash during a restart. */
    protected abstract String furtherCrash();

    public final WrittenLog written() {
        return log.written();
    }

    public final List<R> restarts() {
        return restarts;
    }

    public final R first() {
        return restarts.get(0);
    }

    public final R last() {
        return restarts.get(restarts.size() - 1);
    }

    /** The records that the first restart deals with in this way, in order. */
    public final List<WrittenRecord> records(Kind kind) {
        return first().entries(kind).stream().map(log::decode).toList();
    }

    public final List<String> losers(R run) {
        return run.losers().stream().map(log::txn).toList();
    }

    @Override
    public final void report(Document answer) {
        describeCrash(answer);
        for (int index = 0; index < restarts.size(); index++) {
            R run = restarts.get(index);
            String suffix = restarts.size() == 1 ? "" : " (restart " + (index + 1) + ")";
            describe(run, answer, suffix);
            answer.heading(2, "Records appended" + suffix);
            answer.table(run.entries(Kind.APPENDED), entry -> row(log.decode(entry)), "LSN", "Record");
            if (run.crashed()) {
                answer.paragraph(furtherCrash());
            }
        }
        describeOutcome(answer);
        Lsn oldest = oldestRead();
        if (!oldest.isNone()) {
            answer.heading(2, "How far back")
                    .paragraph("The " + (restarts.size() == 1 ? "" : "first ")
                            + "restart has to read the log back to record " + oldest + ".");
        }
    }

    /** The sentence with which a question begins. {@code method} is how its textbook speaks of the method. */
    public final String introduction(String method) {
        return ("A database that uses " + method + " has crashed, and left this log and this disk. " + style.legend())
                .strip();
    }

    /** Adds the log as a table, as it stands above an answer or in a question. */
    public final Document listLog(Document document) {
        style.list(written(), document.heading(2, "The log"));
        return document;
    }

    /** Adds each crash to a trace page: {@code powerOn} shows what it left, and {@code steps} the restart after it. */
    public final void tellRestarts(Storyboard board, Consumer<R> powerOn, Consumer<R> steps) {
        String crash = "The power has failed: the log and the disk are all that is left.";
        for (R run : restarts) {
            powerOn.accept(run);
            board.divider("crash");
            board.step("Crash", crash, Lsn.NONE);
            steps.accept(run);
            crash = furtherCrash();
        }
    }

    private static List<String> row(WrittenRecord record) {
        return List.of(record.lsn().toString(), LogPrinter.record(record));
    }
}
