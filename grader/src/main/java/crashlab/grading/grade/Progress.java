package crashlab.grading.grade;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.submission.Build;
import crashlab.grading.submission.GivenParts;
import crashlab.grading.submission.SourceFile;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.sandbox.Part;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How much of the assignment is written. Style and coverage are scaled by it, since empty methods have perfect style.
 * One bug can fail every test of a part, and must not cost here again, so enough code counts as well as a passed test.
 */
record Progress(int parts, List<String> unwritten) {
    private static final Pattern STUB = Pattern.compile("(?m)^\\h*+throw new NotImplementedException\\(");
    private static final int THIRD = 3;

    static Progress of(Build build, GradeOptions options, List<Row> replayed) {
        List<Part> parts = options.writtenParts();
        return new Progress(
                parts.size(),
                parts.stream()
                        .filter(part -> !isWritten(part, build, options.assignment(), replayed))
                        .map(Part::fileName)
                        .toList());
    }

    double share() {
        return 1 - (double) unwritten.size() / parts;
    }

    /** A line for the student, if the share is not whole. */
    List<String> remark() {
        return unwritten.isEmpty()
                ? List.of()
                : List.of("This counts for " + (parts - unwritten.size()) + " of " + parts
                        + " files, as these are not written yet: " + String.join(", ", unwritten));
    }

    private static boolean isWritten(Part part, Build build, Assignment assignment, List<Row> replayed) {
        return !build.problems().containsKey(part.name())
                && build.sources().stream()
                        .filter(file -> file.className().equals(part.className())
                                && !STUB.matcher(file.text()).find())
                        .anyMatch(file -> passesAPublicTest(part, replayed)
                                || hasEnoughCode(file, GivenParts.path(assignment, part)));
    }

    private static boolean passesAPublicTest(Part part, List<Row> replayed) {
        return replayed.stream()
                .anyMatch(row -> row.passed()
                        && row.test().isVisible()
                        && row.test().section().equals(part.name()));
    }

    /** Whether it has grown from the stub by a third of what the reference has. */
    private static boolean hasEnoughCode(SourceFile file, String path) {
        int stub = SourceFile.codeLength(BundledFiles.text("skeleton/" + path));
        return THIRD * (SourceFile.codeLength(file.text()) - stub)
                >= SourceFile.codeLength(BundledFiles.text("solution/" + path)) - stub;
    }
}
