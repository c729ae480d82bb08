package crashlab.replay.judge;

/**
 * One thing that a solution must do. The handout lists it under the same name.
 *
 * @param hint the likely misconception, without code
 * @param danger what can go wrong without it, as a clause; empty for a convention, which a safe design may do without
 */
public record Rule(String name, String statement, String hint, String danger) {
    public static Rule convention(String name, String statement, String hint) {
        return new Rule(name, statement, hint, "");
    }

    public boolean isConvention() {
        return danger.isEmpty();
    }

    /** What to throw when this rule is broken. For a convention, hand it to {@link History#depart} instead. */
    public Violation broken(Object expected, Object actual) {
        return new Violation(this, expected.toString(), actual.toString(), null);
    }

    Rule withHint(String fitting) {
        return new Rule(name, statement, fitting, danger);
    }
}
