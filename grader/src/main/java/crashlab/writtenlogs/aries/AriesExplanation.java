package crashlab.writtenlogs.aries;

import static java.util.stream.Collectors.joining;

import crashlab.document.DocBlock;
import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.Stable;
import crashlab.replay.tracepage.EngineMirror;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.Explanation;
import crashlab.writtenlogs.notation.WrittenLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A written ARIES log, recovered by the reference. */
public final class AriesExplanation implements Explanation {
    static final String CRASH_AGAIN =
            "The power fails again: the appended records are durable, and no page has been written.";

    private final EncodedLog log;
    private final List<AriesRecovery> restarts = new ArrayList<>();

    public AriesExplanation(WrittenLog written, ExplainOptions options) {
        log = new EncodedLog(written, false);
        Stable start = log.stable();
        for (int count : options.crashAfter()) {
            AriesRecovery recovery = new AriesRecovery(start, options.conventions(), count);
            restarts.add(recovery);
            if (!recovery.crashed()) {
                throw new InputException("--crash-after " + count + " is never reached: restart " + restarts.size()
                        + " appends " + recovery.appended.size() + " record(s)");
            }
            start = recovery.remains();
        }
        restarts.add(new AriesRecovery(start, options.conventions(), 0));
    }

    @Override
    public Map<String, @Nullable Object> facts() {
        return new AriesFacts(log).of(restarts);
    }

    @Override
    public List<DocBlock> report() {
        return new AriesReport(log).of(restarts);
    }

    @Override
    public List<String> notes() {
        WrittenLog written = log.written();
        List<String> notes = new ArrayList<>(written.notes());
        if (written.disk().stream().filter(line -> line.pageLsn() != null).count()
                < last().pages.size()) {
            notes.add("Where no disk line gives a pageLSN, the disk is taken"
                    + " to hold only what the log proves it holds.");
        }
        if (written.isCutOff(restarts.get(0).redoStart())) {
            notes.add("Redo starts before the first record that is given. Only the given records are decided.");
        }
        if (!last().transactions.isEmpty()) {
            notes.add("Undo goes on before the first record that is given, so"
                    + " this answer stops there. Not finished: "
                    + last().transactions.keySet().stream().map(log::txn).collect(joining(", ")) + ".");
        }
        return notes;
    }

    @Override
    public void tell(Storyboard board) {
        EngineMirror engine = new EngineMirror(board, log);
        List<LogEntry> given = restarts.get(0).start.log();
        for (int index = 0; index < given.size(); index++) {
            if (log.written().records().get(index).afterCrash()) {
                engine.showLog(given.subList(0, index));
                board.divider("crash");
            }
        }
        String crash = "The power has failed: the log and the disk are all that is left.";
        for (AriesRecovery recovery : restarts) {
            engine.powerOn(recovery.start, false);
            board.divider("crash");
            board.step("Crash", crash, Lsn.NONE);
            crash = CRASH_AGAIN;
            Narrator narrator = new Narrator(log, recovery);
            for (Move move : recovery.moves) {
                move.events().forEach(engine::apply);
                move.appended().ifPresent(entry -> engine.apply(new Event.LogForced(entry.lsn())));
                LogEntry entry = move.entry();
                board.step(label(move.phase()), narrator.sentence(move), entry == null ? Lsn.NONE : entry.lsn());
            }
        }
        board.step(
                "Done",
                last().transactions.isEmpty()
                        ? "Recovery is complete; the changed pages may stay in the pool, since the log covers them."
                        : "Undo goes on before the first record that is given, so the trace stops here.",
                Lsn.NONE);
    }

    private static String label(Phase phase) {
        return switch (phase) {
            case ANALYSIS -> "Analysis";
            case CLOSING_PASS -> "Closing pass";
            case REDO -> "Redo";
            default -> "Undo";
        };
    }

    private AriesRecovery last() {
        return restarts.get(restarts.size() - 1);
    }
}
