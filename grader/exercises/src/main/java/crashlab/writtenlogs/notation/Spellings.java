package crashlab.writtenlogs.notation;

import crashlab.replay.text.InputException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes names that differ only in letter case one name: {@code T1} and {@code P1}, or else the first spelling. */
final class Spellings {
    private static final int MAX_NAME = 200;
    private static final Pattern NUMBERED_TXN = Pattern.compile("(?:[tT]_?)?([0-9]+)\\.?");
    private static final Pattern NUMBERED_PAGE = Pattern.compile("(?:[pP]_?)?([0-9]+)\\.?");

    private static final Pattern MARKUP = Pattern.compile("^\\\\\\p{L}|~~");

    private final Map<String, String> transactions = new HashMap<>();
    private final Map<String, String> pages = new HashMap<>();
    private final Map<String, String> items = new HashMap<>();

    String txn(Token word) {
        Matcher numbered = NUMBERED_TXN.matcher(word.folded());
        return first(transactions, numbered.matches() ? "T" + numbered.group(1) : name(word, "a transaction"));
    }

    String page(Token word) {
        Matcher numbered = NUMBERED_PAGE.matcher(word.folded());
        return first(pages, numbered.matches() ? "P" + numbered.group(1) : name(word, "a page"));
    }

    /** Also for the name of an operation. */
    String item(Token word) {
        return first(items, name(word, "an item"));
    }

    boolean isTransaction(Token word) {
        return transactions.containsKey(word.text().toLowerCase(Locale.ROOT));
    }

    private static String name(Token word, String wanted) {
        if (word.value() == null || word.text().isBlank() || word.is("=")) {
            throw new InputException("expected the name of " + wanted + ", but found " + Token.cite(word.text()));
        }
        if (!word.quoted() && MARKUP.matcher(word.text()).find()) {
            throw new InputException("the markup in " + Token.cite(word.text()) + " is not known");
        }
        return word.text();
    }

    private static String first(Map<String, String> known, String name) {
        if (name.length() > MAX_NAME) {
            throw new InputException(
                    "the name " + Token.cite(name) + " is over the limit of " + MAX_NAME + " characters");
        }
        return known.computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> name);
    }
}
