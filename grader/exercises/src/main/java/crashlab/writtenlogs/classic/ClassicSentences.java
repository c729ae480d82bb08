package crashlab.writtenlogs.classic;

import crashlab.replay.method.Policy;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.RestartRun;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A classic restart in sentences, which the worked answer and the trace page share. */
record ClassicSentences(ClassicExplanation answer, ClassicRestartRun run) {
    private static final String FLUSH = "Every changed item is written to disk and synced";

    /** One step. Without an action, it is the flush. */
    record Line(String phase, String sentence, RestartRun.@Nullable Action action) {}

    /** The value that a redo, an undo or an append of an UPDATE or a CLR leaves in its item. */
    static String valueAfter(Kind kind, WrittenRecord record) {
        return LogPrinter.word(
                kind == Kind.UNDONE ? record.change().before() : record.change().after());
    }

    String scan() {
        List<String> losers = answer.losers(run);
        return (answer.checkpoint().isNone()
                        ? "There is no complete checkpoint, so the whole log counts."
                        : "The last complete checkpoint is at " + answer.checkpoint() + ".")
                + (losers.isEmpty() ? " There is no loser." : " Losers: " + String.join(", ", losers) + ".");
    }

    List<Line> lines() {
        Policy policy = answer.log.policy;
        List<Line> lines = new ArrayList<>();
        boolean flushDue = false;
        for (RestartRun.Action action : run.actions()) {
            boolean appends = action.kind() == Kind.APPENDED;
            if (flushDue && appends) {
                lines.add(new Line("Flush", FLUSH + ", since an ABORT promises that.", null));
            }
            flushDue = policy.flushesRollback() && !appends;
            String phase =
                    action.kind() == Kind.REDONE ? "Redo" : appends && !policy.repeatsHistory() ? "Close" : "Undo";
            lines.add(new Line(phase, sentence(action.kind(), answer.names.decode(action.entry())), action));
        }
        if (flushDue) {
            lines.add(new Line("Flush", FLUSH + ".", null));
        }
        return lines;
    }

    private static String sentence(Kind kind, WrittenRecord record) {
        String which = record.lsn() + " (" + record.type() + " of " + record.txn() + "): ";
        return switch (kind) {
            case REDONE -> "Redo " + which + record.item() + " becomes " + valueAfter(kind, record) + ".";
            case UNDONE -> "Undo " + which + record.item() + " goes back to " + valueAfter(kind, record) + ".";
            case UNDONE_LOGICALLY ->
                "Undo " + which + "the operation had finished, so add "
                        + record.undo().get(2) + " to " + record.undo().get(1) + ", and skip back to its OPBEGIN.";
            case APPENDED -> "Append " + record.lsn() + ": " + LogPrinter.record(record) + ".";
        };
    }
}
