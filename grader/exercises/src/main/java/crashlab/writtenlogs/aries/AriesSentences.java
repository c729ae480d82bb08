package crashlab.writtenlogs.aries;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.writtenlogs.notation.ItemValues;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One sentence for each step of a restart. It reports what the reference did, and decides nothing. */
record AriesSentences(AriesEncoding names, AriesRestartRun run) {
    private static final int MAX_NAMED = 6;

    String sentence(RestartStep step) {
        LogEntry entry = step.entry();
        if (entry == null) {
            return step.cause() == RestartStep.Cause.BEGIN ? opening(step.phase(), step) : withoutRecord(step);
        }
        if (step.cause() == RestartStep.Cause.APPEND) {
            return appended(step.phase(), entry);
        }
        return switch (step.phase()) {
            case ANALYSIS -> "Record " + entry.lsn() + ": " + scanned(step, entry) + ".";
            case REDO -> redone(entry);
            default -> undone(step, entry);
        };
    }

    String analysisStart() {
        Lsn master = run.start().master();
        return master.isNone()
                ? "There is no complete checkpoint, so analysis scans the whole log."
                : "Analysis scans from the last complete checkpoint, at LSN " + master + ".";
    }

    String redoStart() {
        return run.redoStart().isNone()
                ? "The dirty page table is empty, so there is nothing to redo."
                : "Redo starts at LSN " + run.redoStart() + ", the smallest recLSN.";
    }

    String undoStart() {
        return run.losers().isEmpty()
                ? "There are no losers, so there is nothing to undo."
                : "Undo rolls back "
                        + list(run.losers().stream().map(names::txn).toList(), ", ")
                        + ", always taking the largest outstanding LSN.";
    }

    private String opening(Phase phase, RestartStep step) {
        List<String> clean =
                step.all(Event.PageRow.class).map(row -> names.page(row.page())).toList();
        return switch (phase) {
            case ANALYSIS -> analysisStart();
            case CLOSING_PASS -> "The scan is over, and each transaction left in the table is a winner or a loser.";
            case REDO -> redoStart();
            default ->
                clean.isEmpty()
                        ? undoStart()
                        : undoStart().replaceFirst("\\.$", "") + " (pages that redo left clean leave the table: "
                                + list(clean, ", ") + ").";
        };
    }

    private String withoutRecord(RestartStep step) {
        Event.TxnRow row = step.all(Event.TxnRow.class).findFirst().orElseThrow();
        return names.txn(row.txn())
                + (row.row() == null
                        ? " has committed, so it leaves the table."
                        : " was running, so it is marked as aborting.");
    }

    private String appended(Phase phase, LogEntry entry) {
        String txn = names.txn(((TxnRecord) entry.record()).txn());
        if (entry.record() instanceof Abort) {
            return txn + " was running, so it gets ABORT " + entry.lsn() + " and is now aborting.";
        }
        return txn + (phase == Phase.UNDO ? " has nothing left to undo" : " has committed") + ", so it gets END "
                + entry.lsn() + " and leaves the table.";
    }

    /** What one record does to the tables. */
    String scanned(RestartStep step, LogEntry entry) {
        Map<String, String> rows = new LinkedHashMap<>();
        step.all(Event.TxnRow.class).forEach(it -> {
            TxnEntry row = it.row();
            rows.put(
                    names.txn(it.txn()),
                    row == null ? " leaves the table" : " is " + row.status() + " with lastLSN " + row.lastLsn());
        });
        List<String> changes = new ArrayList<>();
        rows.forEach((txn, change) -> changes.add(txn + change));
        step.all(Event.PageRow.class).forEach(it -> changes.add(names.page(it.page()) + " gets recLSN " + it.recLsn()));
        if (entry.record() instanceof PageRecord change
                && step.all(Event.PageRow.class).findAny().isEmpty()) {
            changes.add(names.page(change.page()) + " keeps its recLSN");
        }
        if (!changes.isEmpty()) {
            return list(changes, "; ");
        } else if (entry.record() instanceof End end) {
            return names.txn(end.txn()) + " has ended, and stays out of the table";
        }
        return entry.record() instanceof EndCheckpoint
                ? "the checkpoint's tables add nothing"
                : "the tables stay as they are";
    }

    private String redone(LogEntry entry) {
        RedoDecision decision = run.decisions.get(entry.lsn());
        if (decision == null) {
            return "Record " + entry.lsn() + " changes no page, so redo passes over it.";
        }
        return "Record " + entry.lsn()
                + (decision.isRedone() ? " is redone: " : " is skipped: ")
                + decision.why(names.page(decision.page())) + ".";
    }

    private String undone(RestartStep step, LogEntry entry) {
        TxnRecord record = (TxnRecord) entry.record();
        String txn = names.txn(record.txn());
        if (record instanceof Clr clr) {
            return "Record " + entry.lsn() + " is a CLR, which is never undone; "
                    + next(txn, "undoNext", clr.undoNext());
        }
        Optional<WrittenRecord> clr = step.appended().map(names::decode);
        if (clr.isEmpty()) {
            return "Record " + entry.lsn() + " changes no page; " + next(txn, "prevLSN", record.prevLsn());
        }
        WrittenRecord.Change change = clr.get().change();
        String effect = change.after() == null
                ? " on " + change.page()
                : ", which sets " + ItemValues.label(change.page(), change.item()) + " back to "
                        + LogPrinter.word(change.after());
        return "Record " + entry.lsn() + " is undone by CLR " + clr.get().lsn() + effect + "; "
                + next(txn, "prevLSN", record.prevLsn());
    }

    private static String next(String txn, String pointer, Lsn lsn) {
        return lsn.isNone() ? txn + " has no more to visit." : txn + " goes on at its " + pointer + ", " + lsn + ".";
    }

    private static String list(List<String> parts, String separator) {
        return parts.size() <= MAX_NAMED
                ? String.join(separator, parts)
                : String.join(separator, parts.subList(0, MAX_NAMED)) + " and " + (parts.size() - MAX_NAMED) + " more";
    }
}
