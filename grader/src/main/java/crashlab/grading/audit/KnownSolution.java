package crashlab.grading.audit;

import crashlab.grading.submission.Upload;

/**
 * A solution whose right grade is known.
 *
 * @param section the section that must catch it; {@link #CORRECT} if it must earn full marks
 * @param rule the rule that the feedback must name
 * @param needsSize whether no short log can show the bug
 */
public record KnownSolution(String name, String about, String section, String rule, boolean needsSize, Upload upload) {
    public static final String CORRECT = "correct";

    public boolean isCorrect() {
        return section.equals(CORRECT);
    }
}
