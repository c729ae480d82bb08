package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts the lines of a file into settings, disk lines, records, the tables and values beside them, and decoration. */
final class LineReader {
    private static final int MOST_LEFT_OUT = 1_000;
    private static final String FORM_OF_A_RECORD = "this is the form of a record, not a record";
    private static final Pattern DECORATION = Pattern.compile(
            "[-=_*~+|:,;.…⋮\"$\\u2500-\\u257f ]*+|\\(?[a-z]\\)|[\\[\\]]|(?:```|~~~)\\w*+|(?i:\"?sep=.\"?)");
    // A sentence that leads up to several records.
    private static final Pattern RUN_IN = Pattern.compile("([^<\\[⟨#\";]{0,300}\\p{Ll}{2} ?:) *+"
            + "([<\\[⟨][^>\\]⟩]++[>\\]⟩](?: *+;|[ ,]*+[<\\[⟨]).*|[0-9]++: [^;]++;[^;]++;.*)");
    private static final Pattern BULLET = Pattern.compile("^(?:[-*+>•‣◦▪] ++)++(?:\\[!\\w++])?");
    private static final Pattern CELL_WITH_HASH = Pattern.compile("#(?:N/A|[A-Z/0]++[!?]|#{2,}+|[0-9]++'?)?[\\t,;]");
    private static final Pattern LISTING_HEADER = Pattern.compile("(?i)lsn:? +(?:log |wal )?(?:log|record|entry)s?");

    final List<Draft> drafts = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final Set<Lsn> idle = new HashSet<>();
    final Spellings names = new Spellings();
    final SideTables sideTables = new SideTables(names);
    final SettingLines settings;
    final StatedValues values;
    final LeftOut leftOut = new LeftOut();
    final Misreadings misread;

    private final Markup markup = new Markup();
    private final RecordLine records = new RecordLine(names);
    private @Nullable TableLayout table;
    private final SideTableSplitter gutter = new SideTableSplitter();
    private final List<Part> beside = new ArrayList<>();
    private @Nullable Part loneLsn;
    private boolean crashed;

    /** A part of a line. */
    private record Part(int line, String text) {}

    LineReader(List<String> lines, Function<String, RecoveryMethod> methodNamed) {
        this.settings = new SettingLines(methodNamed, notes);
        this.values = new StatedValues(settings.disk, notes);
        this.misread = new Misreadings(lines);
        for (int index = 0; index < lines.size() && !misread.isFull() && leftOut.size() < MOST_LEFT_OUT; index++) {
            int number = index + 1;
            markup.lines(lines.get(index))
                    .forEach(line -> misread.attempt(number, () -> readBesideTables(number, line)));
            if (drafts.size() > LogReader.MAX_RECORDS) {
                throw new LineException(number, "the log is over the limit of " + LogReader.MAX_RECORDS + " records");
            }
        }
        leaveOutSentences(lines);
        if (loneLsn != null) {
            misread.add(loneLsn.line(), new InputException("no record follows this number"));
        }
        sideTables.close();
        beside.forEach(part -> misread.attempt(part.line(), () -> readBeside(part)));
        if (leftOut.size() >= MOST_LEFT_OUT) {
            misread.add(lines.size(), new InputException("a log may have " + MOST_LEFT_OUT + " lines of other text"));
        }
    }

    /** "Write ahead logging" and "Recovery starts" have the form of records, but among T1 and T2 they are none. */
    private void leaveOutSentences(List<String> lines) {
        Map<String, Long> counts =
                drafts.stream().collect(Collectors.groupingBy(draft -> draft.txn, Collectors.counting()));
        if (counts.keySet().stream().noneMatch(txn -> txn.length() == 1 || Prose.hasDigit(txn))) {
            return;
        }
        drafts.removeIf(draft -> {
            String text = lines.get(draft.line - 1).strip();
            boolean sentence = draft.foreign
                    && draft.txn.length() > 2
                    && counts.getOrDefault(draft.txn, 0L) == 1
                    && text.matches("[\\p{L} .:*_-]++")
                    && draft.lsn == null;
            if (sentence) {
                leftOut.addLine(
                        draft.line,
                        text,
                        false,
                        new InputException(Token.cite(draft.txn) + " is no transaction of this log"));
            }
            return sentence;
        });
    }

    private void readBesideTables(int number, String line) {
        int split = gutter.split(line);
        if (split < line.length()) {
            beside.add(new Part(number, line.substring(split)));
        }
        Matcher runIn = RUN_IN.matcher(line);
        if (table == null && runIn.matches()) {
            read(number, runIn.group(1));
            read(number, runIn.group(2));
        } else {
            read(number, line.substring(0, split));
        }
    }

    private void readBeside(Part part) {
        String text = TextFiles.plain(part.text()).strip();
        if (!DECORATION.matcher(text).matches()
                && !sideTables.readsRow(part.line(), text, 0)
                && !sideTables.readsHeading(part.line(), text, 0)) {
            leftOut.addCell(part.line(), "", text);
        }
    }

    private void read(int number, String line) {
        String plain = BULLET.matcher(TextFiles.plain(line).strip()).replaceFirst("");
        // A heading "#" and a spreadsheet's "#REF!" are cells, not comments.
        boolean cell = (table != null || drafts.isEmpty())
                && CELL_WITH_HASH.matcher(line).lookingAt();
        if (DECORATION.matcher(plain).matches()
                || plain.startsWith("//")
                || LISTING_HEADER.matcher(plain).matches()) {
            return;
        } else if (plain.startsWith("#") && !cell) {
            readHeading(number, plain);
            return;
        }
        if (settings.reads(number, plain)) {
            return;
        } else if (loneLsn == null && plain.matches("[| ]*+[0-9]{1,15}[| ]*+")) {
            // A table that was copied from a web page may have a line for each cell.
            loneLsn = new Part(number, plain.replace("|", ""));
        } else if (drafts.isEmpty() && table == null && Legend.isSentence(plain)) {
            leftOut.addLine(number, plain, false, new InputException(FORM_OF_A_RECORD));
        } else if (!readsHeader(number, line) && !sideTables.readsRow(number, plain, drafts.size())) {
            readContent(number, line, plain);
        }
    }

    /** A comment states nothing, but one that is a heading of Markdown's may say what follows. */
    private void readHeading(int number, String plain) {
        if (plain.matches("#++ [^0-9{=]*+")
                && !sideTables.readsHeading(number, plain.replace("#", ""), drafts.size())) {
            values.pass(plain.replace("#", ""));
        }
    }

    private boolean readsHeader(int number, String line) {
        // A title may have passed for a record.
        if (table != null || drafts.size() > 1 || (drafts.size() == 1 && !drafts.get(0).foreign)) {
            return table != null && table.repeatsHeader(line);
        }
        table = TableLayout.headedBy(line).orElse(null);
        if (table != null) {
            sideTables.close();
            beside.add(new Part(number, table.headerBeside()));
        }
        return table != null;
    }

    private void readContent(int number, String line, String plain) {
        if (CrashLine.matches(plain) && (!drafts.isEmpty() || plain.matches("\\P{L}*+\\p{L}++\\P{L}*+"))) {
            crashed = !drafts.isEmpty();
            return;
        }
        try {
            int arrow = CrashLine.arrowIn(line);
            if (drafts.isEmpty() && table == null && plain.matches("[<\\[(⟨].*") && Legend.matches(plain)) {
                throw new InputException(FORM_OF_A_RECORD);
            } else if (table == null) {
                readRecords(number, plain.substring(0, CrashLine.arrowIn(plain)));
                sideTables.close();
            } else {
                readRow(table, number, line.substring(0, arrow));
            }
            crashed |= arrow < line.length();
        } catch (InputException noRecord) {
            boolean ofARecord = plain.matches("[0-9]++:? .*|[<\\[⟨].*");
            if ((ofARecord || !sideTables.readsHeading(number, plain, drafts.size()))
                    && !values.reads(number, plain, drafts.isEmpty())) {
                values.pass(plain);
                leftOut.addLine(number, plain, table != null && table.isRow(line), noRecord);
            }
        }
    }

    private void readRow(TableLayout layout, int number, String line) {
        String right = layout.beside(line);
        if (!right.isEmpty()) {
            beside.add(new Part(number, right));
            if (layout.cells(line).stream().allMatch(String::isEmpty)) {
                return;
            }
        }
        sideTables.close();
        InputException first = null;
        for (List<String> cells : layout.readings(line)) {
            List<List<String>> unread = new ArrayList<>();
            try {
                add(new RecordLine.Entry(
                        layout.read(number, cells, names, (heading, text) -> unread.add(List.of(heading, text)))));
                crashed = unread.removeIf(each -> CrashLine.matches(each.get(1)));
                unread.forEach(each -> leftOut.addCell(number, each.get(0), each.get(1)));
                return;
            } catch (InputException doesNotFit) {
                first = first == null ? doesNotFit : first;
            }
        }
        if (!layout.mayBeOrdinary(line)) {
            throw Objects.requireNonNull(first);
        }
        readRecords(number, line);
    }

    private void readRecords(int number, String text) {
        records.read(number, loneLsn == null ? text : loneLsn.text() + " " + text)
                .forEach(this::add);
        loneLsn = null;
    }

    private void add(RecordLine.Entry entry) {
        Draft draft = entry.draft();
        if (!entry.remark().isEmpty()) {
            leftOut.addCell(drafts.get(drafts.size() - 1).line, "", entry.remark());
            return;
        }
        if (draft != null) {
            draft.afterCrash = crashed;
            drafts.add(draft);
        }
        crashed = draft == null && !drafts.isEmpty();
    }
}
