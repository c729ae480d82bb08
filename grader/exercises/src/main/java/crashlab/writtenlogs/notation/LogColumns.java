package crashlab.writtenlogs.notation;

import crashlab.document.Document;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A log as a table with a column for each field that it uses. A checkpoint's tables stand below it. */
final class LogColumns {
    private static final List<List<String>> NO_TRANSACTIONS = List.of(List.of("(empty)", "", ""));
    private static final List<List<String>> NO_PAGES = List.of(List.of("(empty)", ""));
    private static final Map<String, Function<WrittenRecord, String>> COLUMNS = new LinkedHashMap<>();

    static {
        COLUMNS.put("LSN", record -> record.lsn().toString());
        COLUMNS.put("Type", record -> record.type().name());
        COLUMNS.put(
                "Txn",
                record -> record.detail() instanceof WrittenRecord.Active
                        ? String.join(", ", record.listed())
                        : record.txn());
        COLUMNS.put("prevLSN", record -> Objects.toString(record.prev(), ""));
        ofChange("Page", WrittenRecord.Change::page);
        ofChange("Item", change -> Objects.toString(change.item(), ""));
        ofChange("Old", change -> Objects.toString(change.before(), ""));
        ofChange("New", change -> Objects.toString(change.after(), ""));
        ofChange(
                "undoes",
                change -> change.undoes().isNone() ? "" : change.undoes().toString());
        ofChange(
                "undoNext",
                change -> change.undoes().isNone() ? "" : change.undoNext().toString());
        COLUMNS.put(
                "Details",
                record -> record.detail() instanceof WrittenRecord.Operation it ? LogPrinter.operation(it) : "");
    }

    private LogColumns() {}

    private static void ofChange(String heading, Function<WrittenRecord.Change, String> cell) {
        COLUMNS.put(heading, record -> record.type().isChange() ? cell.apply(record.change()) : "");
    }

    static void list(WrittenLog log, Document document) {
        Map<String, Function<WrittenRecord, String>> used = new LinkedHashMap<>(COLUMNS);
        used.values()
                .removeIf(cell -> !log.records().isEmpty()
                        && log.records().stream().map(cell).allMatch(String::isEmpty));
        List<List<String>> rows = new ArrayList<>();
        for (WrittenRecord record : log.records()) {
            if (record.afterCrash()) {
                rows.add(used.keySet().stream()
                        .map(heading -> heading.equals("Type") ? LogStyle.CRASH : "")
                        .toList());
            }
            rows.add(used.values().stream().map(cell -> cell.apply(record)).toList());
        }
        document.grid(rows, used.keySet().toArray(String[]::new));
        for (WrittenRecord record : log.records()) {
            if (record.detail() instanceof WrittenRecord.Snapshot tables) {
                List<List<String>> transactions = new ArrayList<>();
                tables.transactions()
                        .forEach((txn, row) -> transactions.add(List.of(
                                txn, row.status().toString(), row.lastLsn().toString())));
                List<List<String>> pages = new ArrayList<>();
                tables.dirtyPages().forEach((page, recLsn) -> pages.add(List.of(page, recLsn.toString())));
                Document both = new Document()
                        .grid(
                                transactions.isEmpty() ? NO_TRANSACTIONS : transactions,
                                "Transaction",
                                "Status",
                                "lastLSN")
                        .grid(pages.isEmpty() ? NO_PAGES : pages, "Page", "recLSN");
                document.together(new Document()
                        .paragraph("The tables in the checkpoint at LSN " + record.lsn() + ":")
                        .sideBySide(both));
            }
        }
    }
}
