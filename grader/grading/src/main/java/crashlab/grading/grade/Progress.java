package crashlab.grading.grade;

import crashlab.grading.submission.Build;
import crashlab.replay.sandbox.Part;
import java.util.List;

/**
 * How much of the assignment is written. Style and coverage are scaled by it, since empty methods have perfect style.
 * One bug can fail every test of a part, and must not cost here again, so work on the database counts even if it is
 * wrong.
 */
record Progress(int parts, List<String> unwritten) {

    static Progress of(Build build, GradeOptions options, List<Row> replayed) {
        List<Part> parts = options.gradedParts();
        return new Progress(
                parts.size(),
                parts.stream()
                        .filter(part -> !isWritten(part, build, replayed))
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
                : List.of(
                        "The points are scaled by the files that are written: " + (parts - unwritten.size()) + " of "
                                + parts + ".",
                        "These have a stub left, cannot run, or do no work in a public test: "
                                + String.join(", ", unwritten));
    }

    private static boolean isWritten(Part part, Build build, List<Row> replayed) {
        boolean hasOwnTests = replayed.stream().anyMatch(row -> row.section().equals(part.name()));
        return !build.problems().containsKey(part.name())
                && build.sources().stream()
                        .anyMatch(file -> file.className().equals(part.className()) && file.stubs() == 0)
                && replayed.stream()
                        .filter(row -> row.isVisible()
                                && (!hasOwnTests || row.section().equals(part.name())))
                        .anyMatch(row -> row.passed()
                                || (row.failure() != null && row.failure().showsWork()));
    }
}
