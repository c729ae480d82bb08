package crashlab.replay.judge;

import crashlab.replay.trace.Phase;

/** Thrown by a check at the first event that breaks its rule. */
public final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Rule rule;
    private final String expected;
    private final String actual;

    Violation(Rule rule, String expected, String actual) {
        super(rule.name(), null, false, false);
        this.rule = rule;
        this.expected = expected;
        this.actual = actual;
    }

    /** The same, with a hint that fits this case better than the rule's own. */
    public Violation hint(String hint) {
        return new Violation(new Rule(rule.name(), rule.statement(), hint), expected, actual);
    }

    Finding at(int event, int step, Phase phase) {
        return new Finding(rule, expected, actual, event, step, phase, null);
    }
}
