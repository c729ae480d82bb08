package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One word of a line. A quoted word is always a name or a value, never a keyword. */
record Token(String text, boolean quoted) {
    private static final Pattern NUMBER = Pattern.compile("([0-9]{1,15})(?:\\.0*)?");
    private static final Pattern TRANSACTION = Pattern.compile("(?i)(?:t|tx|txn)_?[0-9]+");
    private static final Set<String> NO_VALUE = Set.of("", "-", "--", "---", "null", "nil", "n/a", "⊥", "∅");
    private static final Set<String> NO_LSN = Set.of("none", "na", "#n/a", "-1", "/", "_", "ø", "nan", "\\n");

    static String cite(String text) {
        return "'" + Excerpt.of(text.strip(), 60) + "'";
    }

    /** The word as keywords are compared: in lower case, without joiners. Empty if it is quoted. */
    String key() {
        return quoted ? "" : folded().toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
    }

    /** With subscripts, wide letters and the italics of a formula made plain, as slides have them. */
    String folded() {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    boolean is(String... keys) {
        return List.of(keys).contains(key());
    }

    boolean isNumber() {
        return !quoted && NUMBER.matcher(folded()).matches();
    }

    boolean looksLikeTransaction() {
        return TRANSACTION.matcher(folded()).matches();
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
        Matcher number = NUMBER.matcher(folded());
        if (number.matches()) {
            return new Lsn(Long.parseLong(number.group(1)));
        }
        if (isNull()) {
            return Lsn.NONE;
        }
        throw new InputException("expected an LSN of at most 15 digits, or - for none, but found " + cite(text));
    }
}
