package crashlab.grader.grade;

import crashlab.grader.submission.Build;
import crashlab.replay.algorithm.Part;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How much of the assignment is written. Style and coverage are scaled by it, since empty methods have perfect style.
 * A part is written once it has no stub left and passes a public test, so one bug does not cost here again.
 */
record Progress(int parts, List<String> unwritten) {
    private static final Pattern STUB = Pattern.compile("(?m)^\\h*+throw new NotImplementedException\\(");

    static Progress of(Build build, List<Part> parts, List<Row> replayed) {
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
                : List.of("This counts for " + (parts - unwritten.size()) + " of " + parts
                        + " files, as these have a stub left or pass no public test: " + String.join(", ", unwritten));
    }

    private static boolean isWritten(Part part, Build build, List<Row> replayed) {
        List<Row> visible =
                replayed.stream().filter(row -> row.test().isVisible()).toList();
        List<Row> own = visible.stream()
                .filter(row -> row.test().section().equals(part.name()))
                .toList();
        return !build.problems().containsKey(part.name())
                && build.sources().stream()
                        .noneMatch(file -> file.className().equals(part.className())
                                && STUB.matcher(file.text()).find())
                && (own.isEmpty() ? visible : own).stream().anyMatch(Row::passed);
    }
}
