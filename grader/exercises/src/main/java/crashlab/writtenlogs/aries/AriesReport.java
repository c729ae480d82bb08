package crashlab.writtenlogs.aries;

import crashlab.document.Document;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The three passes of one ARIES restart in a worked answer. */
record AriesReport(AriesEncoding names, AriesRestartRun run, Document answer) {
    /** Adds a table of pages, with their values if the log has any. */
    static void pages(Document answer, AriesEncoding names, Map<PageId, PageImage> pages) {
        List<List<String>> rows = new ArrayList<>();
        pages.forEach((page, image) ->
                rows.add(List.of(names.page(page), image.pageLsn().toString(), names.content(page, image.data()))));
        if (rows.stream().allMatch(row -> row.get(2).isEmpty())) {
            answer.table(rows, row -> row.subList(0, 2), "Page", "pageLSN");
        } else {
            answer.grid(rows, "Page", "pageLSN", "Values");
        }
    }

    void describe(String suffix) {
        AriesSentences sentences = new AriesSentences(names, run);
        answer.heading(2, "Analysis" + suffix);
        scan();
        transactions("Transaction table after the scan", run.afterScan);
        answer.heading(3, "Dirty page table");
        answer.table(
                run.afterScan.dirtyPages(),
                (page, recLsn) -> List.of(names.page(page), recLsn.toString()),
                "Page",
                "recLSN");
        if (run.reached(Phase.REDO)) {
            transactions("Transaction table after the closing pass", run.afterClosing);
            answer.heading(2, "Redo" + suffix).paragraph(sentences.redoStart());
        }
        decisions();
        if (run.reached(Phase.UNDO)) {
            answer.heading(2, "Undo" + suffix).paragraph(sentences.undoStart());
        }
        undoSteps();
    }

    Document scan() {
        AriesSentences sentences = new AriesSentences(names, run);
        return answer.paragraph(sentences.analysisStart())
                .table(run.stepsOf(Phase.ANALYSIS), step -> scanned(step, sentences), "LSN", "Effect");
    }

    Document decisions() {
        return run.decisions.isEmpty()
                ? answer
                : answer.table(run.decisions.values(), this::decided, "LSN", "Outcome", "Why");
    }

    Document undoSteps() {
        List<RestartStep> undo = run.stepsOf(Phase.UNDO);
        return undo.isEmpty()
                ? answer
                : answer.steps(undo.stream()
                        .map(new AriesSentences(names, run)::sentence)
                        .toList());
    }

    private static List<String> scanned(RestartStep step, AriesSentences sentences) {
        LogEntry entry = Objects.requireNonNull(step.entry());
        return List.of(entry.lsn().toString(), sentences.scanned(step, entry));
    }

    private List<String> decided(RedoDecision decision) {
        String outcome = decision.isRedone() ? "redone" : "skipped";
        return List.of(decision.lsn().toString(), outcome, decision.why(names.page(decision.page())));
    }

    private void transactions(String heading, Tables tables) {
        answer.heading(3, heading);
        answer.table(tables.transactions(), this::row, "Transaction", "Status", "lastLSN");
    }

    private List<String> row(TxnId txn, TxnEntry row) {
        return List.of(names.txn(txn), row.status().toString(), row.lastLsn().toString());
    }
}
