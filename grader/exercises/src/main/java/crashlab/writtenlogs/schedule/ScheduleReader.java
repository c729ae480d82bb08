package crashlab.writtenlogs.schedule;

import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.notation.LineException;
import crashlab.writtenlogs.notation.LogReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a schedule as people write it. A fault is an {@link InputException} that names the line and the cause. */
public final class ScheduleReader {
    /** What stands for an algorithm's name, in a file or an option, to say that it is a schedule. */
    public static final String NAME = "schedule";

    private static final String VERB = "(?<verb>read|write|commit|abort|rollback|begin|start|[rwcab])";
    private static final String TXN = "_?\\{?(?<txn>[0-9]{1,9})\\}?(?![0-9])";
    private static final String ITEM = "(?<item>[\\p{L}\\p{N}_][\\p{L}\\p{N}_.']*+)";
    private static final String WORD_END = "(?![\\p{L}\\p{N}_])";
    // A value may follow the item, and is passed over.
    private static final String BRACKETED = "\\s*+[(\\[]\\s*+" + ITEM + "\\s*+(?:[,=:][^()\\[\\]]*+)?[)\\]]";
    private static final String AFTER_TXN = "\\s*+[:.,]?\\s*+";

    private static final List<Pattern> FORMS = Stream.of(
                    VERB + "_?t?" + TXN + BRACKETED,
                    VERB + "\\s*+[(\\[]\\s*+t" + TXN + "\\s*+,\\s*+" + ITEM + "\\s*+(?:,[^()\\[\\]]*+)?[)\\]]",
                    VERB + "\\s*+[(\\[]\\s*+t" + TXN + "\\s*+[)\\]]",
                    "t" + TXN + AFTER_TXN + VERB + "s?" + BRACKETED,
                    "t" + TXN + AFTER_TXN + "(?<verb>read|write|[rw])s?[\\s,]++" + ITEM,
                    "t" + TXN + AFTER_TXN + VERB + "s?" + WORD_END + "(?:\\(\\))?",
                    VERB + "(?:\\s*+t|_?t?)" + TXN + WORD_END)
            .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
            .toList();
    private static final Pattern GAP = Pattern.compile("(?:[\\s,;.<>$\u2192\u27e8\u27e9]|->)*+");
    private static final Pattern DECLARATION = Pattern.compile("(?i)\\s*+(?:algorithm[\\s:=]++)?schedule\\s*+:?\\s*+");
    private static final Pattern LABEL = Pattern.compile(
            "(?i)^\\s*+(?:(?:schedule\\s*+)?(?:[sh](?:_?[0-9a-z])?'?|[0-9]*+)\\s*+[:=]|[0-9]++[.)]?\\s)");

    private final List<Access> accesses = new ArrayList<>();
    private final Map<Long, Access> outcomes = new HashMap<>();

    private ScheduleReader() {}

    public static List<Access> parse(String text) {
        ScheduleReader reader = new ScheduleReader();
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            reader.read(number, content(lines.next()));
        }
        if (reader.accesses.isEmpty()) {
            throw new InputException("there is no operation in it; expected a schedule such as: w1(x) r2(x) c1 c2");
        }
        return List.copyOf(reader.accesses);
    }

    /** Whether the text says that it is a schedule. */
    public static boolean isDeclared(String text) {
        return text.lines()
                .anyMatch(line -> DECLARATION.matcher(line.split("#", 2)[0]).matches());
    }

    /** Whether the first thing that the text does, other than to start a transaction, is a read or a write. */
    public static boolean beginsLikeOne(String text) {
        ScheduleReader reader = new ScheduleReader();
        Iterator<String> lines = text.lines().iterator();
        try {
            while (lines.hasNext() && reader.accesses.isEmpty()) {
                reader.read(0, content(lines.next()));
            }
        } catch (LineException notAllOfIt) {
            return reader.hasItemFirst();
        }
        return reader.hasItemFirst();
    }

    private boolean hasItemFirst() {
        return !accesses.isEmpty() && !accesses.get(0).item().isEmpty();
    }

    private static String content(String line) {
        // NFKC makes subscripts plain digits.
        String plain = Normalizer.normalize(line.split("#", 2)[0], Normalizer.Form.NFKC);
        return DECLARATION.matcher(plain).matches() ? "" : LABEL.matcher(plain).replaceFirst("");
    }

    private void read(int number, String line) {
        for (int at = afterGap(line, 0); at < line.length(); ) {
            int from = at;
            Matcher form = FORMS.stream()
                    .map(pattern -> pattern.matcher(line).region(from, line.length()))
                    .filter(Matcher::lookingAt)
                    .findFirst()
                    .orElseThrow(() -> new LineException(
                            number,
                            "'" + Excerpt.of(line.substring(from).strip(), 40)
                                    + "' is no operation; expected one with its transaction,"
                                    + " such as r1(x), w2[y], c1, T1 R x or T2: abort"));
            add(number, form);
            at = afterGap(line, form.end());
        }
    }

    private void add(int line, Matcher form) {
        String verb = form.group("verb").toLowerCase(Locale.ROOT);
        if (verb.startsWith("b") || verb.equals("start")) {
            return;
        }
        Access.Kind kind = switch (verb) {
            case "r", "read" -> Access.Kind.READ;
            case "w", "write" -> Access.Kind.WRITE;
            case "c", "commit" -> Access.Kind.COMMIT;
            default -> Access.Kind.ABORT;
        };
        String item =
                form.pattern().pattern().contains(ITEM) ? form.group("item").replaceFirst("\\.$", "") : "";
        boolean ends = kind == Access.Kind.COMMIT || kind == Access.Kind.ABORT;
        if (ends != item.isEmpty()) {
            throw new LineException(
                    line,
                    "'" + Excerpt.of(form.group(), 40) + (ends ? "' takes no item" : "' needs an item, as in r1(x)"));
        } else if (accesses.size() == LogReader.MAX_RECORDS) {
            throw new LineException(line, "a schedule may have " + LogReader.MAX_RECORDS + " operations");
        }
        Access access = new Access(accesses.size() + 1, kind, Long.parseLong(form.group("txn")), item);
        Access outcome = outcomes.get(access.txn());
        if (outcome != null) {
            throw new LineException(
                    line,
                    access + " follows " + outcome.cited() + ", which finished " + access.txnName()
                            + "; a file holds one schedule");
        } else if (ends) {
            outcomes.put(access.txn(), access);
        }
        accesses.add(access);
    }

    private static int afterGap(String line, int from) {
        Matcher gap = GAP.matcher(line).region(from, line.length());
        return gap.lookingAt() ? gap.end() : from;
    }
}
