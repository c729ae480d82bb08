package crashlab.replay.judge;

/**
 * One thing that a solution must do. The handout lists it under the same name.
 *
 * @param hint the likely misconception, without code
 */
public record Rule(String name, String statement, String hint) {
    /** The error to throw when this rule is broken. */
    public Violation broken(Object expected, Object actual) {
        return new Violation(this, expected.toString(), actual.toString());
    }
}
