package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecordType;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the tables of a checkpoint where they stand above, below or beside the log. */
final class SideTables {
    private static final int LONGEST_HEADER = 300;
    private static final String PAGES = "(?:dirty)?page(?:id|no)?(?:rec(?:overy)?)?lsn|pidreclsn";
    private static final String TRANSACTIONS = "(?:trans(?:action)?|txn?|xact|tran|[txa])(?:id)?"
            + "(?:(?:status|state)(?:last)?lsn|(?:last)?lsn(?:status|state)?)";
    private static final Pattern HEADER =
            Pattern.compile("(?:(" + TRANSACTIONS + ")|(" + PAGES + "))(?:(" + TRANSACTIONS + ")|(" + PAGES + "))?");
    private static final Pattern AT_AN_LSN =
            Pattern.compile("(?i)(?:checkpoint|ckpt|record|at)\\W++(?:at\\W++)?(?:lsn\\W*+)?([0-9]{1,15})\\b");
    // Such tables are an answer, or a question.
    private static final Pattern OF_ANOTHER_TIME = Pattern.compile(
            "(?i)\\b(?:after|final|answer|solution|analysis|crash|show|give|what|fill|complete)\\b|\\?");

    private final Spellings names;
    private final CheckpointTables reader;
    private final List<Found> found = new ArrayList<>();
    private boolean transactionsOpen;
    private boolean pagesOpen;
    private boolean ofAnotherTime;
    private @Nullable Lsn named;

    /** Tables, the number of records above them, and the LSN that their heading names. */
    private record Found(
            Draft tables, int position, @Nullable Lsn lsn) {}

    SideTables(Spellings names) {
        this.names = names;
        this.reader = new CheckpointTables(names);
    }

    static boolean isHeader(String line) {
        return header(line).matches();
    }

    /** Whether the text is nothing but the name of a table, or of both. */
    static boolean isTitle(String text) {
        List<Token> words = CheckpointTables.withLabelsJoined(Prose.words(text));
        return !words.isEmpty() && !text.contains("{") && words.stream().allMatch(CheckpointTables::isLabel);
    }

    private static Matcher header(String line) {
        String letters = line.length() > LONGEST_HEADER || line.matches("(?i)[^a-z]*page\\W+(?:id\\W+)?page\\W?lsn.*")
                ? ""
                : line.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return HEADER.matcher(letters);
    }

    void close() {
        transactionsOpen = false;
        pagesOpen = false;
    }

    /** Whether the line is a header, or names a table; its rows may follow on the same line. */
    boolean readsHeading(int line, String text, int position) {
        Matcher header = header(text);
        if (header.matches()) {
            transactionsOpen = !ofAnotherTime && (header.group(1) != null || header.group(3) != null);
            pagesOpen = !ofAnotherTime && (header.group(2) != null || header.group(4) != null);
            return true;
        }
        List<Token> words = CheckpointTables.withLabelsJoined(Prose.words(text));
        List<Token> labels = words.stream()
                .filter(word ->
                        CheckpointTables.isLabel(word) && (!word.is("transactions") || word.equals(words.get(0))))
                .toList();
        boolean ofCheckpoint = words.stream().anyMatch(word -> word.key().matches(".*(?:checkpoint|ckpt|chkpt).*"));
        if (labels.isEmpty()
                && !(ofCheckpoint
                        && words.stream().anyMatch(word -> word.is("tables", "data", "contents", "contains")))) {
            return false;
        }
        ofAnotherTime = !ofCheckpoint && OF_ANOTHER_TIME.matcher(text).find();
        // The rows begin at the first label that is followed by one, perhaps after "at the checkpoint".
        List<Token> rows = words.stream()
                .dropWhile(word -> !CheckpointTables.isLabel(word))
                .filter(word -> !isFiller(word))
                .toList();
        Matcher lsn = AT_AN_LSN.matcher(text);
        if (lsn.find() && !ofAnotherTime) {
            named = new Lsn(Long.parseLong(lsn.group(1)));
            String rest = text.substring(0, lsn.start()) + " checkpoint " + text.substring(lsn.end());
            return !AT_AN_LSN.matcher(rest).find() && readsHeading(line, rest, position);
        }
        boolean hasRows =
                text.contains("{") || words.stream().anyMatch(word -> word.is("empty") || Prose.hasDigit(word.text()));
        if (ofAnotherTime || (hasRows && !readsInline(line, rows, position))) {
            return false;
        }
        pagesOpen = labels.stream().anyMatch(CheckpointTables::isLabelOfPages);
        transactionsOpen = !labels.stream().allMatch(CheckpointTables::isLabelOfPages);
        return true;
    }

    private static boolean isFiller(Token word) {
        return word.is(
                "at",
                "the",
                "of",
                "checkpoint",
                "ckpt",
                "endcheckpoint",
                "end",
                "time",
                "record",
                "contains",
                "was",
                "stored",
                "saved",
                "recorded",
                "written",
                "logged",
                "from",
                "holds",
                "as");
    }

    private boolean readsInline(int line, List<Token> words, int position) {
        Draft read = new Draft(line, RecordType.END_CHECKPOINT);
        try {
            reader.read(words, read);
        } catch (InputException prose) {
            return false;
        }
        if (read.hasTables()) {
            add(read, position);
        }
        return read.hasTables();
    }

    /** Whether the line is a row of a table that is open. Two tables may stand side by side. */
    boolean readsRow(int line, String text, int position) {
        if ((!transactionsOpen && !pagesOpen) || text.matches("[<\\[⟨].*")) {
            return false;
        }
        Draft read = new Draft(line, RecordType.END_CHECKPOINT);
        List<Token> cells = Prose.words(text);
        Deque<Token> words = CheckpointTables.content(cells);
        try {
            if (words.isEmpty()
                    && (cells.isEmpty()
                            || transactionsOpen == pagesOpen
                            || !cells.get(0).is("empty"))) {
                return false;
            }
            List<Draft.TxnRow> transactions = new ArrayList<>();
            List<Token> pages = new ArrayList<>();
            while (!words.isEmpty()) {
                if (transactionsOpen && (!pagesOpen || words.getFirst().looksLikeTransaction())) {
                    transactions.add(reader.takeTransaction(words));
                } else {
                    pages.add(words.removeFirst());
                }
            }
            read.transactions = transactions.isEmpty() && pagesOpen ? null : transactions;
            read.dirtyPages = pages.isEmpty() && transactionsOpen ? null : reader.dirtyPages(pages);
            if (transactions.stream()
                            .anyMatch(row -> row.lastLsn() == null
                                    || !(names.isTransaction(Token.of(row.txn()))
                                            && cells.get(0).key().matches("\\p{L}?[0-9]*|txn?[0-9]+|p[a-z]")))
                    || (read.dirtyPages != null && read.dirtyPages.containsValue(Lsn.NONE))) {
                return false;
            }
        } catch (InputException notARow) {
            return false;
        }
        add(read, position);
        return true;
    }

    private void add(Draft read, int position) {
        Found last = found.isEmpty() ? null : found.get(found.size() - 1);
        if (last == null || last.position() != position || !Objects.equals(last.lsn(), named)) {
            found.add(new Found(read, position, named));
            return;
        }
        Draft tables = last.tables();
        if (read.transactions != null) {
            List<Draft.TxnRow> rows = new ArrayList<>(tables.rows());
            read.transactions.forEach(row -> {
                read.require(rows.stream().noneMatch(other -> other.txn().equals(row.txn())), () -> twice(row.txn()));
                rows.add(row);
            });
            tables.transactions = rows;
        }
        if (read.dirtyPages != null) {
            Map<String, Lsn> rows = new LinkedHashMap<>(Objects.requireNonNullElse(tables.dirtyPages, Map.of()));
            read.dirtyPages.forEach((page, lsn) -> read.require(rows.put(page, lsn) == null, () -> twice(page)));
            tables.dirtyPages = rows;
        }
    }

    private static String twice(String name) {
        return "the tables beside the log list " + name + " twice; write each in its END_CHECKPOINT";
    }

    /** Gives each set of tables to its checkpoint. The records have their LSNs. */
    void giveTo(List<Draft> drafts, List<String> notes) {
        for (Found each : found) {
            Draft tables = each.tables();
            Draft checkpoint = checkpointFor(each, drafts).orElseGet(() -> beforeTheLog(tables, drafts));
            tables.require(
                    (tables.transactions == null || checkpoint.transactions == null)
                            && (tables.dirtyPages == null || checkpoint.dirtyPages == null),
                    () -> "the checkpoint at LSN " + checkpoint.at() + " has this table already");
            checkpoint.transactions = tables.transactions == null ? checkpoint.transactions : tables.transactions;
            checkpoint.dirtyPages = tables.dirtyPages == null ? checkpoint.dirtyPages : tables.dirtyPages;
            notes.add("The tables from line " + tables.line + " on are taken as those of the checkpoint at LSN "
                    + checkpoint.at() + ".");
        }
    }

    /** The one that is named; or the one just above; or else the last. */
    private static Optional<Draft> checkpointFor(Found each, List<Draft> drafts) {
        Lsn named = each.lsn();
        boolean inside = each.position() > 0
                && each.position() < drafts.size()
                && drafts.get(each.position() - 1).type.isCheckpoint();
        Lsn from =
                named != null ? named : inside ? drafts.get(each.position() - 1).at() : null;
        Stream<Draft> ends = drafts.stream()
                .filter(draft -> draft.type.isCheckpoint()
                        && draft.type != RecordType.BEGIN_CHECKPOINT
                        && draft.type != RecordType.START_CKPT);
        return from == null
                ? ends.reduce((one, next) -> next)
                : ends.filter(end -> !end.at().isBefore(from)).findFirst();
    }

    /** An exercise may begin just after its checkpoint. */
    private static Draft beforeTheLog(Draft tables, List<Draft> drafts) {
        Lsn first = drafts.isEmpty() ? Lsn.NONE : drafts.get(0).at();
        Stream<Lsn> lsns = Stream.concat(
                tables.rows().stream().map(row -> Objects.requireNonNullElse(row.lastLsn(), first)),
                Stream.ofNullable(tables.dirtyPages).flatMap(rows -> rows.values().stream()));
        tables.require(
                first.value() > 0 && lsns.allMatch(lsn -> lsn.value() < first.value() - 1),
                () -> "these tables belong to no checkpoint of the log; write them in one, as in"
                        + " END_CHECKPOINT txns={T1:running:20} dpt={P1:10}");
        Draft checkpoint = new Draft(tables.line, RecordType.END_CHECKPOINT);
        checkpoint.lsn = new Lsn(first.value() - 1);
        drafts.add(0, checkpoint);
        return checkpoint;
    }
}
