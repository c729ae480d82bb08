package crashlab.grading.course;

import static java.util.stream.Collectors.joining;

import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Picks one of a few names, and says what was probably meant. */
public final class Choices {
    private static final int MAX_TYPOS = 2;
    private static final int MAX_SHOWN = 40;

    private Choices() {}

    /** The choice that is spelt so, in any case. {@code kind} reads like "a key". */
    public static <T> T pick(String word, String kind, Collection<T> choices) {
        String wanted = plain(word);
        LevenshteinDistance typos = new LevenshteinDistance(MAX_TYPOS);
        Optional<T> nearest = choices.stream()
                .filter(each -> typos.apply(plain(each), wanted) >= 0)
                .min(Comparator.comparing(each -> typos.apply(plain(each), wanted)));
        if (nearest.isPresent() && plain(nearest.get()).equals(wanted)) {
            return nearest.get();
        }
        String all = choices.stream().map(String::valueOf).collect(joining(", "));
        String advice = nearest.map(each -> "did you mean '" + each + "'?")
                .orElse(choices.isEmpty() ? "there is none" : "choose from: " + all);
        throw new InputException("'" + Excerpt.of(word, MAX_SHOWN) + "' is not " + kind + "; " + advice);
    }

    private static String plain(Object name) {
        return name.toString().strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
