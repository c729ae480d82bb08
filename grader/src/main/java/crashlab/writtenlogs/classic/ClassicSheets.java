package crashlab.writtenlogs.classic;

import crashlab.document.DocBlock;
import crashlab.methods.classic.ClassicMethod;
import crashlab.writtenlogs.explain.Conventions;
import crashlab.writtenlogs.explain.LogListing;
import crashlab.writtenlogs.notation.LogPrinter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The worked answer for a classic log, and its question sheet. */
final class ClassicSheets {
    private ClassicSheets() {}

    static List<DocBlock> answer(RecoveredLog recovered) {
        ClassicLog log = recovered.log;
        List<DocBlock> blocks = new ArrayList<>(List.of(
                new DocBlock.Paragraph(((ClassicMethod) log.written.algorithm().method()).inBrief())));
        section(blocks, "The log", LogListing.of(log.written.records()));
        section(
                blocks,
                "The disk at the crash",
                DocBlock.table(
                        log.items.stream()
                                .map(item -> List.of(
                                        item, recovered.disk.text(item), LogPrinter.word(recovered.disk.assumed(item))))
                                .toList(),
                        "Item",
                        "Could hold",
                        log.stated.keySet().containsAll(log.items) ? "Holds" : "Taken to hold"));
        for (int index = 0; index < recovered.restarts.size(); index++) {
            restart(
                    blocks,
                    recovered,
                    recovered.restarts.get(index),
                    recovered.restarts.size() == 1 ? "" : " (restart " + (index + 1) + ")");
        }
        section(blocks, "Items after recovery", items(recovered.last().items));
        return blocks;
    }

    /** Its blank tables are sized by the log, so they give no answer away. */
    static List<DocBlock> questions(ClassicLog log, Conventions conventions) {
        int changes = (int) log.written.records().stream()
                .filter(record -> record.type().isChange())
                .count();
        List<DocBlock> sheet = new ArrayList<>();
        sheet.add(new DocBlock.Paragraph("A database that uses " + log.written.algorithm()
                + " logging has crashed, and left this log and this disk. An UPDATE shows its"
                + " transaction, item, old value and new value; a question mark is a value that"
                + " is not logged. A checkpoint lists the active transactions."
                + (log.method.repeatsHistory() ? " A CLR shows the value that it restores." : "")));
        section(sheet, "The log", LogListing.of(log.written.records()));
        section(sheet, "The disk at the crash", items(log.stated));
        section(
                sheet,
                "Questions",
                new DocBlock.Paragraph(((ClassicMethod) log.written.algorithm().method()).inBrief()));
        ask(
                sheet,
                "1. Transactions",
                "Say of each transaction whether it committed, was rolled back, or is a loser.",
                DocBlock.blanks(log.transactions.size(), "Transaction", "Outcome"));
        ask(
                sheet,
                "2. The disk",
                "Going by the log alone, which values could each item have had on disk at the"
                        + " crash? Name a value that is not logged by the record that wrote it."
                        + (log.method.steals() && !log.method.repeatsHistory()
                                ? " A loser may have been rolling back."
                                : ""),
                DocBlock.blanks(log.items.size(), "Item", "Possible values"));
        ask(
                sheet,
                "3. The restart",
                "List each record that is redone or undone, in order. You may not need all the rows.",
                DocBlock.blanks(
                        log.method.repeatsHistory() ? 2 * changes : changes, "LSN", "Redo or undo", "Item", "Value"));
        ask(
                sheet,
                "4. Items",
                "Give each item's value when recovery is complete.",
                DocBlock.blanks(log.items.size(), "Item", "Value"));
        if (log.method.logsAbort()) {
            ask(
                    sheet,
                    "5. New records",
                    "List every record that the restart appends, in order. Each new LSN is " + log.lsnStep(conventions)
                            + " more than the last."
                            + (log.method.repeatsHistory() ? "" : " Take the losers in the order of their numbers."),
                    DocBlock.blanks(
                            log.transactions.size() + (log.method.repeatsHistory() ? 2 * changes : 0),
                            "LSN",
                            "Record"));
        }
        return sheet;
    }

    private static void restart(List<DocBlock> blocks, RecoveredLog recovered, RestartRun run, String suffix) {
        section(blocks, "Transactions" + suffix, new DocBlock.Paragraph(Commentary.scan(recovered.log, run)));
        blocks.add(DocBlock.table(
                recovered.statuses(run).entrySet().stream()
                        .map(row -> List.of(row.getKey(), Commentary.verdict(row.getValue())))
                        .toList(),
                "Transaction",
                "Outcome"));
        List<List<String>> steps = new ArrayList<>();
        Commentary.of(recovered.log.method, run)
                .forEach(line -> steps.add(List.of(Integer.toString(steps.size() + 1), line.sentence())));
        section(blocks, "Steps" + suffix, DocBlock.table(steps, "Step", "What happens"));
        section(
                blocks,
                "Records appended" + suffix,
                run.appended().isEmpty() ? new DocBlock.Paragraph("(none)") : LogListing.of(run.appended()));
        if (run.crashed) {
            blocks.add(new DocBlock.Paragraph(Commentary.CRASH_AGAIN));
        }
    }

    private static DocBlock items(Map<String, ? extends @Nullable String> values) {
        List<List<String>> rows = new ArrayList<>();
        values.keySet().forEach(item -> rows.add(List.of(item, LogPrinter.word(values.get(item)))));
        return DocBlock.table(rows, "Item", "Value");
    }

    private static void section(List<DocBlock> blocks, String heading, DocBlock first) {
        Collections.addAll(blocks, new DocBlock.Heading(2, heading), first);
    }

    private static void ask(List<DocBlock> sheet, String heading, String question, DocBlock space) {
        Collections.addAll(sheet, new DocBlock.Heading(3, heading), new DocBlock.Paragraph(question), space);
    }
}
