package crashlab.grading.packaging;

import static java.util.stream.Collectors.joining;

import crashlab.gradebook.Points;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Rubric;
import crashlab.replay.junit.Session;
import crashlab.replay.junit.Thoroughness;
import crashlab.replay.sandbox.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;

/** The things that can be packaged. */
public enum Bundle {
    STARTER,
    GRADESCOPE,
    PRAIRIELEARN,
    AUTOLAB;

    /** The zip's files, by path. */
    public SortedMap<String, byte[]> files(GradeOptions options) {
        return switch (this) {
            case STARTER -> Starter.files(options, BundledFiles::jar);
            case GRADESCOPE -> Autograders.gradescope(options);
            case PRAIRIELEARN -> Autograders.prairieLearn(options);
            case AUTOLAB -> Autograders.autolab(options);
        };
    }

    /** What staff should know before they upload it. */
    public List<String> warnings(GradeOptions options) {
        if (this == STARTER) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        if (options.seed() == Session.DEFAULT_SEED) {
            warnings.add("anyone with Crashlab can run the hidden tests of the default seed;"
                    + " 'crashlab init' picks your own");
        }
        if (options.depth() > Thoroughness.DEFAULT.depth()) {
            warnings.add("at depth " + options.depth()
                    + " a grade can take minutes, and one that nears the platform's time limit is cut off. "
                    + longestTimeLimit()
                    + " Hand in the solution to see that it fits, or keep this depth for 'crashlab grade-all'");
        }
        return warnings;
    }

    private String longestTimeLimit() {
        return switch (this) {
            case GRADESCOPE -> "Set the autograder's time-out to 40 minutes, the most.";
            case AUTOLAB -> "Set the autograder's time-out to 900 s, the most.";
            default -> "The question asks for the longest that is allowed.";
        };
    }

    /** What to do with the zip. */
    public String nextStep(GradeOptions options) {
        Map<String, Double> sections = Rubric.sections(options);
        String total = Points.text(Points.total(sections));
        return switch (this) {
            case STARTER ->
                "Give it to the students. They write "
                        + options.writtenParts().stream().map(Part::fileName).collect(joining(", ")) + ", for " + total
                        + " points.";
            case GRADESCOPE ->
                "Make a programming assignment with " + total
                        + " autograder points, and upload this zip as its autograder.";
            case PRAIRIELEARN ->
                "Unzip it in your course's repository, sync, and add the question " + Autograders.questionId(options)
                        + " to an assessment.";
            case AUTOLAB ->
                "Unzip it, and upload both files to the assessment's autograder. Set the"
                        + " hand-in name to submission.zip, and add these problems:\n"
                        + sections.entrySet().stream()
                                .map(each -> "  " + each.getKey() + " " + Points.text(each.getValue()))
                                .collect(joining("\n"));
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
