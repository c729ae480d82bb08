package crashlab.writtenlogs.notation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text that shows the form of a record, such as {@code <T, X, new, old>}, and may give the order of its values. */
final class Legend {
    private static final int LONGEST = 300;
    private static final String OLD = "(?:old|before[ _-]?(?:image|value)|bfim|value (?:that )?it replace)";
    private static final String NEW = "(?:new|after[ _-]?(?:image|value)|afim|value written)";
    private static final Pattern BOTH_VALUES =
            Pattern.compile("(?i)\\b(?:(?<old>" + OLD + ").*\\b" + NEW + "|" + NEW + ".*\\b" + OLD + ")");
    private static final Pattern OF_AN_ORDER = Pattern.compile("(?i)[<(\\[⟨].*,|\\b(?:first|second|then|followed)\\b");
    private static final Pattern WITH_PLACEHOLDERS = Pattern.compile(
            "[<(\\[⟨] *+(?:\\w++, *+){2,4}?(?<first>[a-zA-Z][0-9]?'?), *+(?<second>[a-zA-Z][0-9]?'?) *+[>)\\]⟩]");
    private static final Pattern IN_A_SENTENCE = Pattern.compile("\\p{L}++ \\p{L}++:? *+[<(\\[⟨][^,]++,[^,]++,");

    private Legend() {}

    static boolean matches(String text) {
        return text.length() <= LONGEST
                && !Prose.hasDigit(text)
                && (orderIn(text).isPresent()
                        || Prose.words(text).stream()
                                        .filter(word -> word.text().length() > 1
                                                && Column.headed(word.text()).isPresent())
                                        .count()
                                > 2);
    }

    /** Such a line could pass for a record or for a table's header. */
    static boolean isSentence(String text) {
        return matches(text) && IN_A_SENTENCE.matcher(text).find();
    }

    static Optional<ValueOrder> orderIn(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher form = WITH_PLACEHOLDERS.matcher(text);
        if (form.find()) {
            String sentence = text.substring(form.end());
            boolean oldFirst = callsOld(sentence, form.group("first")) || callsNew(sentence, form.group("second"));
            boolean newFirst = callsNew(sentence, form.group("first")) || callsOld(sentence, form.group("second"));
            return oldFirst == newFirst ? Optional.empty() : Optional.of(order(oldFirst));
        }
        Matcher both = BOTH_VALUES.matcher(text);
        return OF_AN_ORDER.matcher(text).find() && both.find()
                ? Optional.of(order(both.group("old") != null))
                : Optional.empty();
    }

    private static ValueOrder order(boolean oldFirst) {
        return oldFirst ? ValueOrder.OLD_FIRST : ValueOrder.NEW_FIRST;
    }

    private static boolean callsOld(String sentence, String placeholder) {
        return calls(sentence, placeholder, "old|former|previous|original|before", "from|replac\\w++|overwr\\w++");
    }

    private static boolean callsNew(String sentence, String placeholder) {
        return calls(sentence, placeholder, "new|after", "to|wrote|writes|written|sets");
    }

    /** As in "the old value is v", "v is the old value" or "from v". */
    private static boolean calls(String sentence, String placeholder, String adjectives, String leadIns) {
        String name = "\\b" + placeholder + "(?![\\w'])";
        return Pattern.compile("\\b(?i:(?:" + adjectives + ")[ -](?:value|image)(?: of \\w++)?(?: is| was|:| =)?|"
                        + leadIns + ") " + name + "|" + name + "(?i:(?: is| was|:| =)?(?: the| its)| is|:| =) (?i:"
                        + adjectives + ")\\b")
                .matcher(sentence)
                .find();
    }
}
