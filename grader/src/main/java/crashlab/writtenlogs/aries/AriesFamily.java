package crashlab.writtenlogs.aries;

import crashlab.document.Document;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.family.FeatureTable;
import crashlab.writtenlogs.family.LogFamily;
import crashlab.writtenlogs.family.QuestionSheet;
import crashlab.writtenlogs.notation.ItemValues;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.restart.Conventions;
import java.util.List;

/** The logs of ARIES. */
public record AriesFamily(RecoveryMethod method) implements LogFamily<AriesExplanation> {
    @Override
    public AriesExplanation explain(WrittenLog log, ExplainOptions options) {
        return new AriesExplanation(new AriesEncoding(log, new ItemValues(log, false)), options);
    }

    @Override
    public Stable asGiven(WrittenLog log) {
        return GivenLog.of(log);
    }

    @Override
    public DiskImage firstDisk(int pages) {
        return DiskImage.blank(Setup.DEFAULT_PAGE_SIZE);
    }

    @Override
    public List<Event> run(Setup setup, Stable start, List<Step> steps) {
        return Reference.events(method, new Run(setup, start, Tables.EMPTY, steps, 0, false));
    }

    @Override
    public FeatureTable<AriesExplanation> features(Conventions conventions) {
        return AriesFeatures.of(conventions);
    }

    @Override
    public QuestionSheet questions(WrittenLog log, Conventions conventions) {
        int pages = log.disk().size();
        int transactions = log.transactions().size();
        Document given = new Document()
                .paragraph("A database that uses ARIES has crashed, and left this log and these"
                        + " pages. An UPDATE shows its transaction, page, item, old value and new value; a CLR"
                        + " shows the value that it restores. A dash means none.");
        explain(log, ExplainOptions.DEFAULT).describeCrash(given);
        QuestionSheet sheet = new QuestionSheet(given, rules(conventions));
        sheet.ask("Analysis", "Give both tables at the end of the scan, before anything is appended.")
                .blanks(transactions, "Transaction", "Status", "lastLSN")
                .blanks(pages, "Page", "recLSN");
        String redo = "At which LSN does redo start? For each UPDATE and CLR from there on, say whether it is redone,"
                + " and if not, why.";
        sheet.ask("Redo", redo).blanks(log.changes(), "LSN", "Redone?", "Why not");
        String undo = "Name the losers. List every record that the restart appends, in order. You may not need all"
                + " the rows.";
        int appended = log.changes() + 2 * transactions;
        sheet.ask("Undo", undo).blanks(appended, "LSN", "Type", "Transaction", "prevLSN", "undoes", "undoNext");
        sheet.ask("Pages", "Give each page as it is when recovery is complete.")
                .blanks(pages, "Page", "pageLSN", "Values");
        return sheet;
    }

    private static String rules(Conventions conventions) {
        String winners = switch (conventions.winnerEnd()) {
            case BEFORE_REDO -> "A committed transaction that lacks its END gets one at the end of analysis.";
            case AFTER_REDO -> "A committed transaction that lacks its END gets one at the end of redo.";
            case NEVER -> "The restart writes no END for a committed transaction.";
        };
        return "Analysis starts at the last complete checkpoint, if there is one. Of two recLSNs for a page, it keeps"
                + " the smaller. " + winners
                + (conventions.loserAbort()
                        ? " A running transaction gets an ABORT at the end of analysis."
                        : " The restart writes no ABORT.")
                + " Take such transactions in the order of their numbers. A loser gets its END as soon as it has"
                + " nothing left to undo. Each new LSN is " + conventions.lsnStep() + " more than the last.";
    }
}
