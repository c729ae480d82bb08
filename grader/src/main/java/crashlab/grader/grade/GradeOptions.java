package crashlab.grader.grade;

import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Part;
import crashlab.replay.junit.Session;
import java.util.List;

/** What staff choose about one grading. */
public record GradeOptions(Algorithm assignment, long seed, Reveal reveal, Scheme scheme) {
    public GradeOptions(Algorithm assignment, long seed, Reveal reveal) {
        this(assignment, seed, reveal, Scheme.DEFAULT);
    }

    public static GradeOptions defaults(Algorithm assignment) {
        return new GradeOptions(assignment, Session.DEFAULT_SEED, Reveal.SCENARIO);
    }

    /** The assignment's parts, and the optional ones that are on. */
    public List<Part> usedParts() {
        return assignment.allParts().stream()
                .filter(part ->
                        assignment.parts().contains(part) || scheme.with().contains(part.name()))
                .toList();
    }

    public List<Part> givenParts() {
        return usedParts().stream()
                .filter(part -> scheme.given().contains(part.name()))
                .toList();
    }

    public List<Part> writtenParts() {
        return usedParts().stream()
                .filter(part -> !scheme.given().contains(part.name()))
                .toList();
    }
}
