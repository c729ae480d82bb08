package crashlab.writtenlogs.notation;

import static java.util.stream.Collectors.joining;

import crashlab.replay.method.RecordType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a log in Crashlab's own notation, which {@link LogReader} reads back to the same log. */
public final class LogPrinter {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_.@+*$%&!-]++");
    private static final Set<String> RESERVED = Set.of(
            "prev",
            "old",
            "prevlsn",
            "undonext",
            "undonextlsn",
            "undonxtlsn",
            "undoes",
            "undo",
            "lsn",
            "pagelsn",
            "writes",
            "updates",
            "page",
            "lastlsn",
            "reclsn",
            "status",
            "empty");

    private LogPrinter() {}

    public static String print(WrittenLog log) {
        StringBuilder text = new StringBuilder("algorithm " + log.method() + "\n");
        if (log.statedMaster() != null && !log.master().isNone()) {
            text.append("master ").append(log.master()).append('\n');
        }
        log.disk().forEach(line -> text.append(disk(line)).append('\n'));
        for (WrittenRecord record : log.records()) {
            text.append(record.afterCrash() ? "CRASH\n" : "");
            text.append(record.lsn()).append(' ').append(record(record)).append('\n');
        }
        return text.toString();
    }

    /** A record without its LSN. */
    public static String record(WrittenRecord record) {
        StringJoiner words = new StringJoiner(" ").add(record.type().name());
        if (!record.txn().isEmpty()) {
            words.add(txn(record.txn()));
        }
        if (record.detail() instanceof WrittenRecord.Change change) {
            addChange(change, record.type() == RecordType.CLR, words);
        } else if (record.detail() instanceof WrittenRecord.Snapshot tables) {
            words.add(tables(tables));
        } else if (record.detail() instanceof WrittenRecord.Active active) {
            active.transactions().forEach(txn -> words.add(txn(txn)));
        } else if (record.detail() instanceof WrittenRecord.Operation operation) {
            words.add(operation(operation));
        }
        if (record.prev() != null && record.type() != RecordType.START) {
            words.add("prev=" + record.prev());
        }
        return words.toString();
    }

    static String tables(WrittenRecord.Snapshot tables) {
        return "txns=" + table(tables.transactions(), LogPrinter::txn) + " dpt="
                + table(tables.dirtyPages(), LogPrinter::word);
    }

    static String operation(WrittenRecord.Operation operation) {
        List<String> undo = operation.undo();
        return word(operation.name())
                + (undo.isEmpty()
                        ? ""
                        : " undo=" + word(undo.get(0))
                                + undo.stream().skip(1).map(LogPrinter::word).collect(joining(",", "(", ")")));
    }

    private static void addChange(WrittenRecord.Change change, boolean clr, StringJoiner words) {
        String item = change.item();
        if (!change.page().isEmpty()) {
            words.add(word(change.page()));
        }
        boolean values =
                change.page().isEmpty() || "".equals(item) || change.before() != null || change.after() != null;
        if (item != null) {
            // A dash stands for the whole page.
            words.add(item.isEmpty() ? "-" : word(item));
        }
        if (values && !clr) {
            words.add(word(change.before()));
        }
        if (values) {
            words.add(word(change.after()));
        }
        if (clr && !change.page().isEmpty()) {
            words.add("undoes=" + change.undoes()).add("undoNext=" + change.undoNext());
        }
    }

    static String disk(DiskLine line) {
        StringBuilder text = new StringBuilder(line.page().isEmpty() ? "disk" : "disk " + word(line.page()));
        if (line.values().containsKey("")) {
            text.append('=').append(word(line.values().get("")));
        }
        if (line.pageLsn() != null) {
            text.append(" pageLSN=").append(line.pageLsn());
        }
        line.values().forEach((item, value) -> text.append(item.isEmpty() ? "" : " " + word(item) + "=" + word(value)));
        return text.toString();
    }

    private static String table(Map<String, ?> rows, UnaryOperator<String> name) {
        return rows.entrySet().stream()
                .map(row -> name.apply(row.getKey()) + ":" + row.getValue())
                .collect(joining(", ", "{", "}"));
    }

    // Any other name could be taken for a status or for half of a keyword.
    static String txn(String name) {
        return name.matches("(?i)(?:t|tx|txn)_?[0-9]+") ? name : quoted(name);
    }

    /** A name or a value, in quotes if it would otherwise be read as something else; {@code ?} for null. */
    public static String word(@Nullable String text) {
        if (text == null) {
            return "?";
        }
        Token token = Token.of(text);
        boolean plain = PLAIN.matcher(text).matches()
                && (!token.isNull() || text.equals("-1"))
                && !RESERVED.contains(token.key())
                && !text.matches("[*_$].*[*_$]|\\.+")
                && !CheckpointTables.isLabel(token);
        return plain ? text : quoted(text);
    }

    private static String quoted(String text) {
        return "\"" + text.replace("\"", "\"\"") + "\"";
    }
}
