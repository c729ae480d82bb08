package crashlab.grading.grade;

import java.util.Locale;

/** How much a failed hidden test tells the student. */
public enum Reveal {
    /** All that a public test would: the log, the wrong step and the scenario to replay. */
    SCENARIO,
    /** The rule's name, its statement and its hint. */
    RULE,
    NOTHING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
