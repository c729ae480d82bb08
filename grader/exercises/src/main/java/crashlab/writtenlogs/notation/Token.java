package crashlab.writtenlogs.notation;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Lsn;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One word of a line. A quoted word is always a name or a value, never a keyword.
 *
 * @param gap the spaces and punctuation before it
 * @param folded with subscripts, wide letters and the italics of a formula made plain, as slides have them
 * @param key as keywords are compared: in lower case, without joiners; empty if it is quoted
 */
record Token(String text, boolean quoted, String gap, String folded, String key) {
    /** An LSN such as 7', which some books give to the CLR of record 7, is read as 7 more than this. */
    static final long PRIMED = 10_000_000_000_000_000L;

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,15}(?:\\.0*)?");
    private static final Pattern LSN = Pattern.compile("(?i)(?:#|lsn[_#-]?)?([0-9]{1,15})(?:\\.0*|(['’′]))?");
    private static final Pattern TRANSACTION = Pattern.compile("(?i)(?:t|tx|txn)_?[0-9]+\\.?");
    private static final Pattern PAGE = Pattern.compile("(?i)p_?[0-9]+\\.?");
    private static final Set<String> NO_VALUE =
            Set.of("", "-", "--", "---", "null", "nil", "n/a", "⊥", "∅", "...", "…");
    private static final Set<String> NO_LSN = Set.of("none", "na", "#n/a", "-1", "/", "_", "ø", "nan", "\\n");

    static Token of(String text) {
        return of(text, false, " ");
    }

    static Token of(String text, boolean quoted, String gap) {
        String folded = Normalizer.normalize(text, Normalizer.Form.NFKC);
        String key = folded.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
        return new Token(
                text, quoted, gap, folded, quoted ? "" : key.endsWith(".") ? key.substring(0, key.length() - 1) : key);
    }

    static String cite(String text) {
        return "'" + Excerpt.of(text.strip(), 60) + "'";
    }

    static String join(List<Token> words) {
        return words.stream().map(Token::text).collect(joining(" "));
    }

    /** The words, each with the spaces and punctuation before it. */
    static String asTyped(List<Token> words) {
        return words.stream().map(word -> word.gap() + word.text()).collect(joining());
    }

    boolean is(String... keys) {
        return Arrays.asList(keys).contains(key);
    }

    boolean follows(String marks) {
        return gap.chars().anyMatch(mark -> marks.indexOf(mark) >= 0);
    }

    boolean isNumber() {
        return !quoted && NUMBER.matcher(folded).matches();
    }

    /** A number, also as {@code #7} or {@code LSN7}. */
    boolean isLsn() {
        return !quoted && LSN.matcher(folded).matches();
    }

    boolean isWord() {
        return !text.isEmpty() && Character.isLetter(text.codePointAt(0)) && value() != null;
    }

    boolean looksLikeTransaction() {
        return TRANSACTION.matcher(folded).matches();
    }

    boolean looksLikePage() {
        return PAGE.matcher(folded).matches();
    }

    boolean isNull() {
        String lower = text.toLowerCase(Locale.ROOT);
        return !quoted && (NO_VALUE.contains(lower) || NO_LSN.contains(lower));
    }

    /** The value, or null for one that the log does not carry. */
    @Nullable
    String value() {
        return !quoted && (text.equals("?") || NO_VALUE.contains(text.toLowerCase(Locale.ROOT))) ? null : text;
    }

    Lsn lsn() {
        Matcher number = LSN.matcher(folded);
        if (number.matches()) {
            return new Lsn(Long.parseLong(number.group(1)) + (number.group(2) == null ? 0 : PRIMED));
        }
        if (isNull()) {
            return Lsn.NONE;
        }
        throw new InputException("expected an LSN of at most 15 digits, or - for none, but found " + cite(text));
    }

    /** The same, or null for a question mark. */
    @Nullable
    Lsn pointer() {
        return is("?") ? null : lsn();
    }
}
