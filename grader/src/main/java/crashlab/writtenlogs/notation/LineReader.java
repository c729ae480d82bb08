package crashlab.writtenlogs.notation;

import static java.util.stream.Collectors.joining;

import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts the lines of a file into settings, disk lines, records and decoration. */
final class LineReader {
    private static final int FORMAT = 1;
    private static final int MAX_TITLE_LINES = 5;
    private static final Pattern DECORATION = Pattern.compile("[-=_*~+|:,;.…⋮\" ]*+|(?:```|~~~)\\w*+|(?i:\"?sep=.\"?)");
    private static final Pattern CELL_WITH_HASH = Pattern.compile("#(?:N/A|[A-Z/0]++[!?]|#{2,}+)?[\\t,;]");
    private static final Pattern LISTING_HEADER = Pattern.compile("(?i)lsn +(?:log )?(?:log|record|entry)s?");
    private static final Pattern SETTING = Pattern.compile("(?i)[\"| ]*+(?:algorithm|format|disk)\\b.*");
    private static final Pattern CRASH = Pattern.compile(
            "(?i)[^\\p{L}]*+(?:system )?(?:crash|failure|restart)(?:[^\\p{L}]++restart)?[^\\p{L}\\p{N}]*+");
    private static final Pattern TWO_RECORDS = Pattern.compile(" *+([0-9]++) *+, *+([0-9]++) ([^,;]++)[,;](.*)");
    private static final Pattern RECORD_LIKE = Pattern.compile(
            "(?i)^\\W*+(?:[0-9]++\\W++\\w++\\W*+$|disk\\b.*=)|^\\W*+(?:\\w++\\W++){0,3}t[0-9]++\\b|^[0-9:. ]*+[<\\[⟨]");

    final List<Draft> drafts = new ArrayList<>();
    final List<DiskWords> disk = new ArrayList<>();
    final List<String> title = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final Spellings names = new Spellings();

    @Nullable
    RecoveryMethod declared;

    private final Function<String, RecoveryMethod> methodNamed;
    private @Nullable TableLayout table;
    private boolean crashed;

    /** A disk line, whose reading depends on the algorithm. */
    record DiskWords(int line, List<Token> words) {}

    LineReader(Function<String, RecoveryMethod> methodNamed) {
        this.methodNamed = methodNamed;
    }

    void read(int number, String line) {
        String plain = TextFiles.plain(line).strip();
        if (DECORATION.matcher(plain).matches()) {
            return;
        }
        // A heading "#" and a spreadsheet's "#REF!" are cells, not comments.
        boolean cell = (table != null || drafts.isEmpty())
                && CELL_WITH_HASH.matcher(line).lookingAt();
        boolean comment = (plain.startsWith("#") && !cell) || plain.startsWith("//");
        if (comment || LISTING_HEADER.matcher(plain).matches()) {
            return;
        }
        if (drafts.isEmpty() && table == null) {
            table = TableLayout.headedBy(line).orElse(null);
            if (table != null) {
                table.unreadColumns().forEach(name -> notes.add("The column " + Token.cite(name) + " was not read."));
                return;
            }
        }
        try {
            readContent(number, line, plain);
        } catch (InputException e) {
            if (!drafts.isEmpty()
                    || table != null
                    || title.size() == MAX_TITLE_LINES
                    || startsWithSetting(plain)
                    || RECORD_LIKE.matcher(plain).find()) {
                throw e;
            }
            title.add(Excerpt.of(plain.replaceFirst("^\"", "").replaceFirst("(?<![\",; ])[\",; ]++$", ""), 200));
        }
    }

    private static boolean startsWithSetting(String plain) {
        return SETTING.matcher(plain).matches();
    }

    private void readContent(int number, String line, String plain) {
        if (CRASH.matcher(plain.split("#", 2)[0]).matches()) {
            crashed = !drafts.isEmpty();
        } else if (startsWithSetting(plain)) {
            readSetting(number, Tokenizer.tokens(plain.startsWith("\"") ? plain.replace("\"", "") : plain));
        } else if (table != null) {
            List<String> cells = table.cells(line);
            if (!table.repeatsHeader(cells)) {
                add(table.read(number, cells, names));
            }
        } else {
            Matcher two = TWO_RECORDS.matcher(plain);
            List<String> parts = two.matches()
                    ? List.of(two.group(1) + " " + two.group(3), two.group(2) + " " + two.group(4))
                    : List.of(plain);
            parts.forEach(part -> Tokenizer.groups(part).forEach(group -> readRecord(number, group)));
        }
    }

    private void readSetting(int number, List<Token> tokens) {
        List<Token> rest = tokens.subList(1, tokens.size());
        String value =
                rest.stream().filter(word -> !word.is("=")).map(Token::text).collect(joining(" "));
        if (tokens.get(0).is("disk")) {
            disk.add(new DiskWords(number, rest));
        } else if (tokens.get(0).is("algorithm")) {
            RecoveryMethod named = methodNamed.apply(value);
            if (declared != null && !declared.equals(named)) {
                throw new InputException("an earlier line says algorithm " + declared);
            }
            declared = named;
        } else if (!value.equals(Integer.toString(FORMAT))) {
            throw new InputException(
                    "format " + Token.cite(value) + " is not known; this Crashlab reads format " + FORMAT);
        }
    }

    private void readRecord(int number, Tokenizer.Group group) {
        List<Token> words = group.tokens();
        if (words.size() == 1 && CRASH.matcher(words.get(0).text()).matches()) {
            crashed = !drafts.isEmpty();
            return;
        }
        int first = words.size() > 2 && words.get(0).is("lsn") ? words.get(1).is("=") ? 2 : 1 : 0;
        // In <27, A, 3, 8> and <27 commit>, 27 is the transaction.
        boolean numbered = words.size() > first + 1
                && words.get(first).isNumber()
                && (!group.bracketed()
                        || first > 0
                        || group.ledByLsn()
                        || startsRecord(words.subList(1, words.size())));
        Draft draft = new RecordGrammar(names)
                .read(number, numbered ? words.subList(first + 1, words.size()) : words, group.bracketed());
        draft.lsn = numbered ? words.get(first).lsn() : null;
        add(draft);
    }

    private static boolean startsRecord(List<Token> words) {
        List<Token> rest = new ArrayList<>(words);
        return words.get(0).looksLikeTransaction()
                || Keywords.take(rest, 0)
                        .filter(type -> type.isCheckpoint() || !rest.isEmpty())
                        .isPresent();
    }

    private void add(Draft draft) {
        // A CLR's transaction follows from the record that it undoes.
        if (draft.txn.isEmpty() && !draft.type.isCheckpoint() && draft.undoes == null) {
            throw new InputException(draft.type + " needs a transaction, as in " + draft.type + " T1");
        }
        if (drafts.size() == LogReader.MAX_RECORDS) {
            throw new InputException("the log is over the limit of " + LogReader.MAX_RECORDS + " records");
        }
        draft.afterCrash = crashed;
        crashed = false;
        drafts.add(draft);
    }
}
