package crashlab.audit;

import crashlab.grading.submission.Upload;
import crashlab.replay.sandbox.Part;
import java.util.Set;

/**
 * A solution whose right grade is known.
 *
 * @param section the section that must catch it; {@link #CORRECT} if it must earn full marks
 * @param rule the rule that the feedback must name
 * @param needsSize whether no short log can show the bug
 * @param safe whether it only departs from conventions, and so must lose nothing when all parts run together
 * @param editedParts the names of the parts that a patch changes, of which a report must blame one
 */
public record KnownSolution(
        String name,
        String section,
        String rule,
        boolean needsSize,
        boolean safe,
        Set<String> editedParts,
        Upload upload) {
    public static final String CORRECT = "correct";

    public KnownSolution(String name, String section, String rule, boolean needsSize, Upload upload) {
        this(name, section, rule, needsSize, false, Set.of(section), upload);
    }

    public boolean isCorrect() {
        return section.equals(CORRECT);
    }

    /** A whole solution leaves out the file of an optional part that it does not implement. */
    boolean has(Part part) {
        return upload.files().keySet().stream().anyMatch(path -> path.endsWith("/" + part.fileName()));
    }
}
