package crashlab.writtenlogs.notation;

import crashlab.replay.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides whether text that is no part of a log can be passed over, by the names and the numbers in it. */
final class Prose {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?<![\\p{L}\\p{N}])(?:t|tx|txn|p)_?[0-9]++\\b");
    private static final Pattern WORD = Pattern.compile("[\\p{L}@][\\p{L}\\p{N}_]*+");
    private static final Pattern ARTICLE =
            Pattern.compile("\\b[Aa] (?!(?:is|was|has|had|and|holds|held|to|on|in|at|becomes|equals)\\b)(?=\\p{L}{2})");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\p{N}_])(?i:lsn)?[0-9]");
    private static final Pattern EQUATION = Pattern.compile("= ?-?[0-9]");
    // These numbers are no values and no LSNs.
    private static final Pattern OF_THE_SHEET =
            Pattern.compile("(?i)^\\W*+[0-9]++(?:\\.[0-9]++)*+[.)] (?=\\p{L}+ \\p{L}+ )"
                    + "|\\b(?:exercise|question|problem|task|part|figure|fig|table|example|"
                    + "chapter|section|aufgabe|esercizio|quiz|homework|exam|midterm|"
                    + "final|fall|spring|sheet)\\W*+[0-9][0-9.]*+"
                    + "|\\b[0-9]++ ?(?:points?|pts?|marks?|transactions|pages|items|records|frames|elements)\\b");
    private static final Pattern OF_THE_STATE =
            Pattern.compile("(?i)\\b(?:flush|evict|stolen|written(?! by)|wrote|writes|disk|"
                    + "dirty|clean|commit|abort|roll|finish|initial|pagelsn|buffer)");

    private Prose() {}

    /** The words of any text: none if its brackets or its quotes do not close. */
    static List<Token> words(String text) {
        try {
            return Tokenizer.tokens(text);
        } catch (InputException unbalanced) {
            return List.of();
        }
    }

    static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    static boolean hasNumber(String text) {
        return NUMBER.matcher(OF_THE_SHEET.matcher(text).replaceAll("")).find();
    }

    static boolean speaksOfTheState(String text) {
        return OF_THE_STATE.matcher(text).find();
    }

    /** The item, page or transaction about which the text may state a fact. {@code known} are the log's own names. */
    static Optional<String> subjectOf(String text, Set<String> known) {
        boolean number = hasNumber(text);
        if (!number && (text.endsWith("?") || !speaksOfTheState(text))) {
            return Optional.empty();
        }
        Matcher numbered = NUMBERED.matcher(text);
        if (numbered.find()) {
            return Optional.of(numbered.group());
        }
        Optional<String> name = WORD.matcher(ARTICLE.matcher(text).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .filter(known::contains)
                .findFirst();
        // "Give A and B as they are on disk" states nothing.
        return number || text.matches("(?i).*\\b(?:flushed|evicted|stolen|written(?! by))\\b.*")
                ? name.or(() -> Optional.of("a value")
                        .filter(unused -> EQUATION.matcher(text).find()))
                : Optional.empty();
    }
}
