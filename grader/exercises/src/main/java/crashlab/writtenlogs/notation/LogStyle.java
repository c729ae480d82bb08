package crashlab.writtenlogs.notation;

import static java.util.stream.Collectors.joining;

import crashlab.document.Document;
import crashlab.engine.Lsn;
import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a document shows a log: in Crashlab's notation, as a table with columns, or in a textbook's notation. */
public final class LogStyle {
    public static final String OWN = "crashlab";
    public static final String TABLE = "table";

    private static final Pattern SLOT = Pattern.compile("(#?)\\$(bare|[A-Za-z]+)\\??");
    static final String CRASH = "CRASH, RESTART";

    private final String name;
    private final RecoveryMethod method;
    private final Map<RecordType, String> templates;
    /** Whether a record shows its own LSN. */
    private final boolean withLsn;

    private LogStyle(String name, RecoveryMethod method, Map<RecordType, String> templates) {
        this.name = name;
        this.method = method;
        this.templates = templates;
        this.withLsn = templates.getOrDefault(RecordType.UPDATE, "").contains("$lsn");
    }

    /** The names of those that can show this method's logs. */
    public static List<String> names(RecoveryMethod method) {
        return Stream.concat(Stream.of(TABLE, OWN), printable(method).keySet().stream())
                .toList();
    }

    public static LogStyle named(String name, RecoveryMethod method) {
        String key = name.strip().toLowerCase(Locale.ROOT);
        if (!names(method).contains(key)) {
            throw new InputException(Token.cite(name) + " is no notation for " + method + "; choose from: "
                    + String.join(", ", names(method)));
        }
        return new LogStyle(key, method, printable(method).getOrDefault(key, Map.of()));
    }

    private static Map<String, Map<RecordType, String>> printable(RecoveryMethod method) {
        return method.chainsRecords() ? NotationTable.CHAINED : NotationTable.CLASSIC;
    }

    /** What a reader has to be told about the order of an update's fields. */
    public String legend() {
        String template = templates.get(RecordType.UPDATE);
        String values = method.policy().forces()
                ? "old value"
                : method.policy().steals() ? "old value, new value" : "new value";
        String clr = method.policy().repeatsHistory() ? " A CLR shows the value that it restores." : "";
        if (template == null) {
            return name.equals(TABLE)
                    ? clr.strip()
                    : "An UPDATE shows its transaction, " + (method.notation().namesPages() ? "page, " : "")
                            + "item, old value and new value."
                            + (method.policy().logsOneValue() ? " A question mark is a value that is not logged." : "")
                            + clr;
        }
        String form = SLOT.matcher(template).replaceAll(slot -> switch (slot.group(2)) {
            case "bare" -> "";
            case "lsn" -> "LSN";
            case "prev" -> "prevLSN";
            case "txn", "T", "who" -> "transaction";
            case "old", "new" -> "value";
            case "values" -> values;
            default -> slot.group(2);
        });
        return "An update reads " + form + "."
                + (templates.getOrDefault(RecordType.CLR, "$values").contains("$values") ? clr : "");
    }

    public void list(WrittenLog log, Document document) {
        if (name.equals(TABLE)) {
            LogColumns.list(log, document);
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        for (WrittenRecord record : log.records()) {
            if (record.afterCrash()) {
                rows.add(withLsn ? List.of(CRASH) : List.of("", CRASH));
            }
            rows.add(withLsn ? List.of(record(record)) : List.of(record.lsn().toString(), record(record)));
        }
        document.grid(rows, withLsn ? new String[] {"Record"} : new String[] {"LSN", "Record"});
    }

    /** A record that the notation has no form for stands as Crashlab writes it. */
    private String record(WrittenRecord record) {
        String template = templates.get(record.type());
        boolean sketchy = record.type().isChange()
                && (record.change().item() == null || "".equals(record.change().item()));
        if (template == null || sketchy) {
            return (withLsn ? record.lsn() + " " : "") + LogPrinter.record(record);
        }
        return SLOT.matcher(template)
                .replaceAll(slot -> Matcher.quoteReplacement(
                        field(record, slot.group(2), !slot.group(1).isEmpty())))
                .replaceAll("(?:, | \\{}| \\(\\))(?=[]>]$)", "");
    }

    private String field(WrittenRecord record, String slot, boolean hash) {
        return switch (slot) {
            case "bare" -> "";
            case "lsn" -> lsn(record.lsn(), hash);
            case "prev" -> lsn(Objects.requireNonNullElse(record.prev(), Lsn.NONE), hash);
            case "undoes" -> lsn(record.change().undoes(), hash);
            case "undoNext" -> lsn(record.change().undoNext(), hash);
            case "txn", "T", "who" -> LogPrinter.txn(record.txn());
            case "page" -> LogPrinter.word(record.change().page());
            case "item" -> LogPrinter.word(record.item());
            case "old" -> LogPrinter.word(record.change().before());
            case "new" -> LogPrinter.word(record.change().after());
            case "redo" -> field(record, "item", false) + "=" + field(record, "new", false);
            case "undo" -> field(record, "item", false) + "=" + field(record, "old", false);
            case "values" ->
                record.type() == RecordType.CLR || !method.policy().steals()
                        ? field(record, "new", false)
                        : field(record, "old", false)
                                + (method.policy().forces() ? "" : ", " + field(record, "new", false));
            case "operation" -> LogPrinter.word(((WrittenRecord.Operation) record.detail()).name());
            case "rest" ->
                LogPrinter.word(record.undo().get(1)) + ", "
                        + record.undo().get(2).replaceFirst("^(?=[0-9])", "+");
            default ->
                record.detail() instanceof WrittenRecord.Snapshot tables
                        ? LogPrinter.tables(tables)
                        : record.listed().stream().map(LogPrinter::txn).collect(joining(", "));
        };
    }

    private static String lsn(Lsn lsn, boolean hash) {
        return !hash ? lsn.toString() : lsn.isNone() ? "0" : "#" + lsn;
    }
}
