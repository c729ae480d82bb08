package crashlab.writtenlogs.aries;

import crashlab.document.DocBlock;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.Conventions;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The question sheet for an ARIES log. Its blank tables are sized by the log, so they give no answer away. */
final class AriesQuestions {
    private AriesQuestions() {}

    static List<DocBlock> of(WrittenLog log, Conventions conventions) {
        EncodedLog encoded = new EncodedLog(log, false);
        Stable start = encoded.stable();
        int pages = start.disk().pages().size();
        int transactions = (int) log.records().stream()
                .map(WrittenRecord::txn)
                .filter(txn -> !txn.isEmpty())
                .distinct()
                .count();
        int changes = (int) log.records().stream()
                .filter(record -> record.type().isChange())
                .count();
        List<DocBlock> sheet = new ArrayList<>();
        sheet.add(new DocBlock.Paragraph("A database that uses ARIES has crashed, and left this log and these pages."
                + " An UPDATE shows its transaction, page, item, old value and"
                + " new value; a CLR shows the value that it restores."
                + " A dash means none."));
        sheet.addAll(new AriesReport(encoded).given(start));
        sheet.add(new DocBlock.Heading(2, "Questions"));
        sheet.add(new DocBlock.Paragraph(rules(conventions)));
        ask(
                sheet,
                "1. Analysis",
                "Give both tables at the end of the scan, before anything is appended.",
                DocBlock.blanks(transactions, "Transaction", "Status", "lastLSN"),
                DocBlock.blanks(pages, "Page", "recLSN"));
        ask(
                sheet,
                "2. Redo",
                "At which LSN does redo start? For each UPDATE and CLR from"
                        + " there on, say whether it is redone, and if not, why.",
                DocBlock.blanks(changes, "LSN", "Redone?", "Why not"));
        ask(
                sheet,
                "3. Undo",
                "Name the losers. List every record that the restart"
                        + " appends, in order. You may not need all the rows.",
                DocBlock.blanks(
                        changes + 2 * transactions, "LSN", "Type", "Transaction", "prevLSN", "undoes", "undoNext"));
        ask(
                sheet,
                "4. Pages",
                "Give each page as it is when recovery is complete.",
                DocBlock.blanks(pages, "Page", "pageLSN", "Values"));
        return sheet;
    }

    private static String rules(Conventions conventions) {
        String winners = switch (conventions.winnerEnd()) {
            case BEFORE_REDO -> "A committed transaction that lacks its END gets one at the end of analysis.";
            case AFTER_REDO -> "A committed transaction that lacks its END gets one at the end of redo.";
            case NEVER -> "The restart writes no END for a committed transaction.";
        };
        return "Analysis starts at the last complete checkpoint, if there is"
                + " one. Of two recLSNs for a page, it keeps the smaller. " + winners
                + (conventions.loserAbort()
                        ? " A running transaction gets an ABORT at the end of analysis."
                        : " The restart writes no ABORT.")
                + " Take such transactions in the order of their numbers. A loser"
                + " gets its END as soon as it has nothing left to undo."
                + " Each new LSN is " + conventions.lsnStep() + " more than the last.";
    }

    private static void ask(List<DocBlock> sheet, String heading, String question, DocBlock... space) {
        sheet.add(new DocBlock.Heading(3, heading));
        sheet.add(new DocBlock.Paragraph(question));
        Collections.addAll(sheet, space);
    }
}
