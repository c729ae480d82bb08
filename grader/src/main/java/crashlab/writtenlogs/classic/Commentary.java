package crashlab.writtenlogs.classic;

import crashlab.replay.method.Policy;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A restart in sentences, which the worked answer and the trace page share. */
final class Commentary {
    static final String CRASH_AGAIN =
            "The power fails again: the appended records are durable, and all that was only in memory is lost.";
    static final String FLUSH = "Every changed item is written to disk and synced, since an ABORT promises that.";

    /** One step. Without an act, it is the flush. */
    record Line(String phase, String sentence, RestartRun.@Nullable Act act) {}

    private Commentary() {}

    static String scan(ClassicLog log, RestartRun run) {
        return (log.lastCheckpoint().isNone()
                        ? "There is no complete checkpoint, so the whole log counts."
                        : "The last complete checkpoint is at " + log.lastCheckpoint() + ".")
                + (run.losers.isEmpty() ? " There is no loser." : " Losers: " + String.join(", ", run.losers) + ".");
    }

    static String verdict(String status) {
        return status.equals("running") ? "loser" : status.equals("aborted") ? "rolled back" : status;
    }

    static List<Line> of(Policy method, RestartRun run) {
        List<Line> lines = new ArrayList<>();
        boolean flushDue = false;
        for (RestartRun.Act act : run.acts) {
            boolean appends = act.kind() == ClassicRecovery.Kind.APPENDED;
            if (flushDue && appends) {
                lines.add(new Line("Flush", FLUSH, null));
            }
            flushDue = method.flushesRollback() && !appends;
            String phase = act.kind() == ClassicRecovery.Kind.REDONE
                    ? "Redo"
                    : appends && !method.repeatsHistory() ? "Close" : "Undo";
            lines.add(new Line(phase, sentence(act), act));
        }
        if (flushDue) {
            lines.add(new Line("Flush", "Every changed item is written to disk and synced.", null));
        }
        return lines;
    }

    /** The value that an act on an UPDATE or a CLR leaves in its item. */
    static String valueAfter(RestartRun.Act act) {
        WrittenRecord.Change change = act.record().change();
        return LogPrinter.word(act.kind() == ClassicRecovery.Kind.UNDONE ? change.before() : change.after());
    }

    private static String sentence(RestartRun.Act act) {
        WrittenRecord record = act.record();
        String which = record.lsn() + " (" + record.type() + " of " + record.txn() + "): ";
        return switch (act.kind()) {
            case REDONE -> "Redo " + which + ClassicLog.item(record) + " becomes " + valueAfter(act) + ".";
            case UNDONE -> "Undo " + which + ClassicLog.item(record) + " goes back to " + valueAfter(act) + ".";
            case UNDONE_LOGICALLY ->
                "Undo " + which + "the operation had finished, so add "
                        + ClassicLog.undo(record).get(2) + " to "
                        + ClassicLog.undo(record).get(1) + ", and skip back to its OPBEGIN.";
            case APPENDED -> "Append " + record.lsn() + ": " + LogPrinter.record(record) + ".";
        };
    }
}
