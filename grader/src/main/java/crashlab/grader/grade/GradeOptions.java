package crashlab.grader.grade;

import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.junit.Session;

/** What staff choose about one grading. */
public record GradeOptions(Algorithm assignment, long seed, Reveal reveal) {
    public static GradeOptions defaults(Algorithm assignment) {
        return new GradeOptions(assignment, Session.DEFAULT_SEED, Reveal.SCENARIO);
    }
}
