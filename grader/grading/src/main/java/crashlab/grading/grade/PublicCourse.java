package crashlab.grading.grade;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.junit.GradedTest;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A course as far as its students may know it: no seed, no hidden test and no answer. A {@code lab.jar} carries it.
 *
 * @param scheme its only points are the zeros of the sections that are dropped
 * @param rows those that the server shows before the deadline, with the course's points
 */
public record PublicCourse(Assignment assignment, Scheme scheme, List<TestInfo> rows, double hiddenPoints) {
    public static PublicCourse of(GradeOptions options) {
        Scheme scheme = options.scheme();
        List<TestInfo> tests = Rubric.tests(options);
        Set<String> with = new TreeSet<>(scheme.with());
        Stream.of(Rubric.STYLE, Rubric.SCENARIOS)
                .filter(section -> Rubric.grades(section, options))
                .forEach(with::add);
        List<String> dropped =
                scheme.points().keySet().stream().filter(scheme::drops).toList();
        return new PublicCourse(
                Assignment.forStudents(options.method(), suites(options)),
                schemeOf(scheme.solved(), with, dropped, scheme.textbook().waived()),
                tests.stream().filter(TestInfo::isVisible).toList(),
                tests.stream()
                        .filter(test -> !test.isVisible())
                        .mapToDouble(TestInfo::maxScore)
                        .sum());
    }

    /** The test classes of a course that students get. */
    public static List<Class<?>> suites(GradeOptions options) {
        return options.suites().stream()
                .filter(suite -> Stream.concat(Stream.of(suite.getDeclaredMethods()), Stream.of(suite.getMethods()))
                        .flatMap(method -> Stream.ofNullable(method.getAnnotation(GradedTest.class)))
                        .allMatch(test -> test.visibility().equals(GradedTest.VISIBLE)))
                .toList();
    }

    static Scheme schemeOf(
            Collection<String> solved, Collection<String> with, Collection<String> dropped, Collection<String> waived) {
        SortedMap<String, Double> points = new TreeMap<>();
        dropped.forEach(section -> points.put(section, 0.0));
        // The solved parts come with the edits of the course's textbook already made.
        Textbook textbook = new Textbook(true, false, new TreeSet<>(waived));
        return new Scheme(
                new TreeSet<>(solved), new TreeSet<>(with), points, Scheme.DEFAULT.visibility(), List.of(), textbook);
    }

    /** How to grade the public rows as the server does. */
    public GradeOptions options() {
        return GradeOptions.defaults(() -> List.of(assignment), assignment).withScheme(scheme);
    }

    /** Whether a row needs the planted bugs. */
    public static boolean needsTheServer(TestInfo row) {
        return row.number().equals(StyleAndScenarios.BUGS.number());
    }

    /** The row with its share of the section, which depends on the hidden rows too. */
    Row weighed(Row row) {
        return rows.stream()
                .filter(known -> known.number().equals(row.test().number()))
                .findFirst()
                .map(known -> row.worth(known.maxScore()))
                .orElse(row);
    }
}
