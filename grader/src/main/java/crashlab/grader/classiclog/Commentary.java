package crashlab.grader.classiclog;

import crashlab.grader.notation.LogPrinter;
import crashlab.grader.notation.WrittenRecord;
import crashlab.replay.classic.ClassicMethod;
import crashlab.tests.classic.Recovery;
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

    /** The method in brief. */
    static String rules(ClassicMethod method) {
        return switch (method) {
            case UNDO_ONLY ->
                "An UPDATE holds the old value. A transaction's items are on disk"
                        + " before its COMMIT or ABORT, so the restart only undoes the losers,"
                        + " newest update first, and then appends an ABORT for each.";
            case REDO_ONLY ->
                "An UPDATE holds the new value. No item is written before its COMMIT, so the"
                        + " restart only redoes those who committed after the last complete checkpoint,"
                        + " oldest update first, and then appends an ABORT for each loser.";
            case UNDO_REDO ->
                "The restart undoes the losers, newest update first, then redoes the winners"
                        + " from the last complete checkpoint on, and appends an ABORT for each loser. A"
                        + " transaction with an ABORT is left alone: its rollback is on disk.";
            case FAST_ROLLBACK ->
                "A rollback is neither logged nor flushed. The restart first undoes all who"
                        + " lack a COMMIT, newest update first, and only then redoes the winners from"
                        + " the last complete checkpoint on. It appends nothing.";
            case REPEAT_HISTORY ->
                "The restart redoes every UPDATE and CLR from the last complete checkpoint on. Then"
                        + " it undoes every UPDATE of a loser, newest first, each with a CLR, even if it has"
                        + " one already. A loser gets its ABORT when its START is reached.";
            case LOGICAL ->
                "The restart redoes every UPDATE and CLR from the last complete checkpoint"
                        + " on. Then it rolls the losers back, newest record first. A finished"
                        + " operation is undone by running its undo, which logs an UPDATE and an"
                        + " OPABORT; one with an OPABORT is skipped. Any other UPDATE that has no CLR"
                        + " yet gets one. A loser gets its ABORT when its START is reached.";
        };
    }

    static String scan(ClassicLog log, RestartRun run) {
        return (log.lastCheckpoint().isNone()
                        ? "There is no complete checkpoint, so the whole log counts."
                        : "The last complete checkpoint is at " + log.lastCheckpoint() + ".")
                + (run.losers.isEmpty() ? " There is no loser." : " Losers: " + String.join(", ", run.losers) + ".");
    }

    static String verdict(String status) {
        return status.equals("running") ? "loser" : status.equals("aborted") ? "rolled back" : status;
    }

    static List<Line> of(ClassicMethod method, RestartRun run) {
        List<Line> lines = new ArrayList<>();
        boolean flushDue = false;
        for (RestartRun.Act act : run.acts) {
            boolean appends = act.kind() == Recovery.Kind.APPENDED;
            if (flushDue && appends) {
                lines.add(new Line("Flush", FLUSH, null));
            }
            flushDue = method.flushesRollback() && !appends;
            String phase = act.kind() == Recovery.Kind.REDONE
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
        return LogPrinter.word(act.kind() == Recovery.Kind.UNDONE ? change.before() : change.after());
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
