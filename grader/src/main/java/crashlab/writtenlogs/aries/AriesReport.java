package crashlab.writtenlogs.aries;

import crashlab.document.DocBlock;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.LogListing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The worked answer for an ARIES log, as headings, sentences and tables. */
final class AriesReport {
    private final EncodedLog names;
    private final List<DocBlock> blocks = new ArrayList<>();

    AriesReport(EncodedLog names) {
        this.names = names;
    }

    /** The log and the disk: all that a question needs to state. */
    List<DocBlock> given(Stable start) {
        heading(2, "The log");
        blocks.add(LogListing.of(names.written().records()));
        heading(3, "Pages on disk at the crash");
        pages(start.disk().pages());
        return blocks;
    }

    List<DocBlock> of(List<AriesRecovery> restarts) {
        given(restarts.get(0).start);
        for (int index = 0; index < restarts.size(); index++) {
            restart(restarts.get(index), restarts.size() == 1 ? "" : " (restart " + (index + 1) + ")");
        }
        heading(2, "Pages after recovery");
        pages(restarts.get(restarts.size() - 1).pages);
        return blocks;
    }

    private void restart(AriesRecovery recovery, String suffix) {
        Narrator narrator = new Narrator(names, recovery);
        heading(2, "Analysis" + suffix);
        say(narrator.analysisStart());
        List<List<String>> scan = new ArrayList<>();
        for (Move move : recovery.moves) {
            LogEntry entry = move.entry();
            if (move.phase() == Phase.ANALYSIS && entry != null) {
                scan.add(List.of(entry.lsn().toString(), narrator.scanned(move, entry)));
            }
        }
        grid(scan, "LSN", "Effect");
        heading(3, "Transaction table after the scan");
        transactions(recovery.afterScan);
        heading(3, "Dirty page table");
        grid(
                recovery.afterScan.dirtyPages().entrySet().stream()
                        .map(row ->
                                List.of(names.page(row.getKey()), row.getValue().toString()))
                        .toList(),
                "Page",
                "recLSN");
        if (recovery.reached(Phase.REDO)) {
            heading(3, "Transaction table after the closing pass");
            transactions(recovery.afterClosing);
            heading(2, "Redo" + suffix);
            say(narrator.redoStart());
            redo(recovery);
        }
        if (recovery.reached(Phase.UNDO)) {
            heading(2, "Undo" + suffix);
            say(narrator.undoStart());
            undo(recovery, narrator);
        }
        heading(2, "Records appended" + suffix);
        grid(
                recovery.appended.stream()
                        .map(entry -> List.of(entry.lsn().toString(), names.record(entry)))
                        .toList(),
                "LSN",
                "Record");
        if (recovery.crashed()) {
            say(AriesExplanation.CRASH_AGAIN);
        }
    }

    private void redo(AriesRecovery recovery) {
        if (!recovery.decisions.isEmpty()) {
            grid(
                    recovery.decisions.values().stream()
                            .map(decision -> List.of(
                                    decision.lsn().toString(),
                                    decision.reason() == RedoDecision.Reason.REDONE ? "redone" : "skipped",
                                    decision.why(names.page(decision.page()))))
                            .toList(),
                    "LSN",
                    "Outcome",
                    "Why");
        }
    }

    private void undo(AriesRecovery recovery, Narrator narrator) {
        List<List<String>> rows = new ArrayList<>();
        for (Move move : recovery.moves) {
            if (move.phase() == Phase.UNDO && move.kind() != Move.Kind.BEGIN) {
                rows.add(List.of(Integer.toString(rows.size() + 1), narrator.sentence(move)));
            }
        }
        if (!rows.isEmpty()) {
            grid(rows, "Step", "What happens");
        }
    }

    private void transactions(Tables tables) {
        grid(
                tables.transactions().entrySet().stream()
                        .map(row -> List.of(
                                names.txn(row.getKey()),
                                row.getValue().status().toString(),
                                row.getValue().lastLsn().toString()))
                        .toList(),
                "Transaction",
                "Status",
                "lastLSN");
    }

    private void pages(Map<PageId, PageImage> pages) {
        List<List<String>> rows = new ArrayList<>();
        pages.forEach((page, image) ->
                rows.add(List.of(names.page(page), image.pageLsn().toString(), names.content(page, image.data()))));
        if (rows.stream().allMatch(row -> row.get(2).isEmpty())) {
            grid(rows.stream().map(row -> row.subList(0, 2)).toList(), "Page", "pageLSN");
        } else {
            grid(rows, "Page", "pageLSN", "Values");
        }
    }

    private void heading(int level, String text) {
        blocks.add(new DocBlock.Heading(level, text));
    }

    private void say(String text) {
        blocks.add(new DocBlock.Paragraph(text));
    }

    private void grid(List<List<String>> rows, String... columns) {
        blocks.add(DocBlock.table(rows, columns));
    }
}
