package crashlab.replay.judge;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A check's objection to the event that breaks its rule. */
public final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    // A log writes no LSN as a dash, which in a sentence reads like a slip.
    private static final Pattern NONE_IN_A_SENTENCE = Pattern.compile("(?<=^|[a-zN] )-(?=$|[ ,;:])");

    private final transient Rule rule;
    private final String expected;
    private final String actual;
    private final @Nullable String part;

    Violation(Rule rule, String expected, String actual, @Nullable String part) {
        super(rule.name(), null, false, false);
        this.rule = rule;
        this.expected = expected;
        this.actual = actual;
        this.part = part;
    }

    /** The same, with a hint that fits this case better than the rule's own. */
    public Violation hint(String hint) {
        return new Violation(rule.withHint(hint), expected, actual, part);
    }

    /** The same, charged to the part that made the bad state, and not to the one that is running. */
    public Violation blaming(String cause) {
        return new Violation(rule, expected, actual, cause);
    }

    Rule rule() {
        return rule;
    }

    Finding at(int event, History history) {
        return new Finding(
                rule,
                Objects.requireNonNullElse(part, history.runningPart()),
                inWords(expected),
                inWords(actual),
                event,
                history.stepIndex(),
                history.phase(),
                null);
    }

    private static String inWords(String text) {
        return NONE_IN_A_SENTENCE.matcher(text).replaceAll("Lsn.NONE");
    }
}
