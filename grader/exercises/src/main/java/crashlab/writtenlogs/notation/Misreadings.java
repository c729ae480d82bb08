package crashlab.writtenlogs.notation;

import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** The lines that were not understood. They are refused together, so that one round of corrections is enough. */
final class Misreadings {
    private static final int MOST_LISTED = 100;
    private static final int MAX_LINE = 200;
    private static final int MAX_TYPOS = 2;
    private static final int WORDS_OF_A_RECORD = 14;

    private final List<String> typed;
    private final SortedMap<Integer, String> messages = new TreeMap<>();

    Misreadings(List<String> typed) {
        this.typed = typed;
    }

    /** Runs work on one line, and keeps any complaint about it. */
    void attempt(int line, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            add(line, e);
        }
    }

    void add(int line, InputException cause) {
        messages.putIfAbsent(
                line,
                (cause instanceof LineException ? cause : new LineException(line, String.valueOf(cause.getMessage())))
                        .getMessage());
    }

    boolean isFull() {
        return messages.size() > MOST_LISTED;
    }

    boolean isEmpty() {
        return messages.isEmpty();
    }

    /** Throws if there are any. With no {@code method}, the example is one that any method may have. */
    void refuse(@Nullable RecoveryMethod method) {
        if (messages.isEmpty()) {
            return;
        }
        StringBuilder text = new StringBuilder();
        messages.keySet().stream()
                .limit(MOST_LISTED)
                .forEach(line -> text.append(messages.get(line))
                        .append("\n    ")
                        .append(Excerpt.of(typed.get(line - 1).strip(), MAX_LINE))
                        .append('\n'));
        text.append(isFull() ? "There are more such lines. " : "");
        int shown = messages.keySet().stream()
                .filter(line -> typeIn(words(line), MAX_TYPOS).isPresent())
                .findFirst()
                .orElse(messages.firstKey());
        throw new LineException(
                text + "In a form that works, line " + shown + " may be:\n    "
                        + Excerpt.of(mended(shown, method), MAX_LINE),
                messages.firstKey());
    }

    private List<Token> words(int line) {
        return words(typed.get(line - 1));
    }

    /** Whether the text has a record's keyword, perhaps misspelt. */
    static boolean namesAType(String text) {
        return typeIn(words(text), 1).isPresent();
    }

    private static List<Token> words(String text) {
        String plain = String.join(" ", new Markup().lines(Excerpt.of(text, MAX_LINE)));
        return Stream.of(TextFiles.plain(plain).split("[^\\p{L}\\p{N}_@-]++", -1))
                .filter(word -> !word.isEmpty())
                .map(Token::of)
                .toList();
    }

    /** The line's own LSN, names and numbers, in Crashlab's notation. */
    private String mended(int line, @Nullable RecoveryMethod method) {
        List<Token> words = words(line);
        Optional<String> page =
                words.stream().filter(Token::looksLikePage).map(Token::text).findFirst();
        Optional<String> txn = words.stream()
                .filter(Token::looksLikeTransaction)
                .map(Token::text)
                .findFirst();
        boolean numbered = !words.isEmpty() && words.get(0).isNumber();
        List<String> numbers = words.stream()
                .skip(numbered ? 1 : 0)
                .filter(Token::isNumber)
                .map(Token::text)
                .toList();
        String item = words.stream()
                .map(Token::text)
                .filter(word -> word.matches("[\\p{L}&&[^a]]"))
                .findFirst()
                .orElse("a");
        boolean paged = method == null ? page.isPresent() : method.notation().namesPages();
        Optional<RecordType> type = typeIn(words, MAX_TYPOS)
                .filter(found -> words.size() <= WORDS_OF_A_RECORD)
                .filter(found -> txn.isPresent() || found.isCheckpoint() || words.size() <= 4)
                .or(() -> txn.filter(any -> words.size() <= 8 && !numbers.isEmpty())
                        .map(any -> RecordType.UPDATE));
        if (type.isEmpty()) {
            return asDiskLine(words, paged).orElse("# " + typed.get(line - 1).strip());
        }
        List<String> values = Stream.concat(Stream.of("?", "?"), numbers.stream())
                .skip(numbers.size())
                .toList();
        boolean oldOnly = method != null && method.policy().forces();
        String start = (numbered ? words.get(0).text() + " " : "") + type.get();
        String own = " " + txn.orElse("T1");
        return switch (type.get()) {
            case UPDATE ->
                start
                        + own
                        + (paged ? " " + page.orElse("P1") : "")
                        + (paged && numbers.isEmpty()
                                ? ""
                                : " " + item + " " + (oldOnly ? values.get(1) + " ?" : String.join(" ", values)));
            case CLR -> start + own + (paged ? " " + page.orElse("P1") : " " + item + " " + values.get(1));
            case OPBEGIN, OPABORT -> start + own + " O1";
            case OPEND -> start + own + " O1 undo=add(" + item + ",-5)";
            case CHECKPOINT, START_CKPT ->
                start + (paged ? "" : txn.map(name -> " " + name).orElse(""));
            case END_CHECKPOINT ->
                start + (paged ? " txns={" + txn.orElse("T1") + ":running:10} dpt={" + page.orElse("P1") + ":10}" : "");
            case BEGIN_CHECKPOINT, END_CKPT, DUMP -> start;
            default -> start + own;
        };
    }

    /** Each item, or the first page, with the next number after it. */
    private static Optional<String> asDiskLine(List<Token> words, boolean paged) {
        List<String> facts = new ArrayList<>();
        String name = "";
        for (Token word : words) {
            if (paged ? word.looksLikePage() : word.text().matches("[\\p{L}&&[^a]]")) {
                name = word.text();
            } else if (word.isNumber() && !name.isEmpty() && (!paged || facts.isEmpty())) {
                facts.add(name + (paged ? " pageLSN=" : "=") + word.text());
                name = "";
            }
        }
        if (facts.isEmpty() && paged && !name.isEmpty()) {
            facts.add(name + " pageLSN=10");
        }
        return Optional.of("disk " + String.join(" ", facts)).filter(line -> !facts.isEmpty());
    }

    /** The type of the keyword that a word, or a pair of them, comes nearest to. */
    private static Optional<RecordType> typeIn(List<Token> words, int mostTypos) {
        List<String> keys = IntStream.range(0, words.size())
                .boxed()
                .flatMap(at -> Stream.of(
                        at + 1 < words.size()
                                ? words.get(at).key() + words.get(at + 1).key()
                                : "",
                        words.get(at).key()))
                .filter(key -> key.matches("\\p{L}{3,}"))
                .toList();
        for (int typos = 0; typos <= mostTypos; typos++) {
            LevenshteinDistance distance = new LevenshteinDistance(typos);
            for (String key : keys) {
                Optional<String> nearest = NotationTable.SPELLINGS.keySet().stream()
                        .filter(spelling -> spelling.length() > 3 * distance.getThreshold() - 1
                                && distance.apply(key, spelling) >= 0)
                        .min(Comparator.naturalOrder());
                if (nearest.isPresent()) {
                    return nearest.map(NotationTable.SPELLINGS::get);
                }
            }
        }
        return Optional.empty();
    }
}
