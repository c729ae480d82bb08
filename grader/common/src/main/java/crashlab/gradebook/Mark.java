package crashlab.gradebook;

import java.util.List;
import java.util.Map;

/**
 * What the class's files need of one grading. It is stored, so that a later run need not grade again.
 *
 * @param fingerprint of the submission, the course and the grader
 * @param sections the points earned in each
 * @param rules the names of the rules that its report explains
 * @param testable whether any part of it could be run
 * @param concerns what did not compile, and each choice that was made among its files
 */
public record Mark(
        int format,
        String fingerprint,
        Map<String, Double> sections,
        List<String> rules,
        boolean testable,
        List<String> concerns) {
    public static final int FORMAT = 2;

    public double score() {
        return Points.total(sections);
    }
}
