package crashlab.grading.grade;

import crashlab.gradebook.Points;
import crashlab.replay.assignment.Assignment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which rows a grading has, and what each is worth. None of it depends on the submission. */
public final class Rubric {
    public static final String STYLE = "style";
    public static final String SCENARIOS = "scenarios";
    public static final String EXTRA = "extra";

    private Rubric() {}

    /** The sections that run only if a course asks for them. */
    public static List<String> optionalSections(Assignment assignment) {
        List<String> sections =
                new ArrayList<>(new TreeSet<>(assignment.optionalSuites().keySet()));
        if (!assignment.gradesStyleAndScenarios()) {
            Collections.addAll(sections, STYLE, SCENARIOS);
        }
        return sections;
    }

    /** Every row of a result, in order. */
    public static List<TestInfo> tests(GradeOptions options) {
        List<Row> rows = Stream.concat(Suite.of(options).tests().stream(), StyleAndScenarios.tests(options).stream())
                .map(test -> new Row(test, 0, ""))
                .toList();
        return weigh(rows, options.scheme()).stream().map(Row::test).toList();
    }

    /** What each section is worth, in order. */
    public static Map<String, Double> sections(GradeOptions options) {
        return tests(options).stream()
                .collect(Collectors.groupingBy(
                        TestInfo::section, LinkedHashMap::new, Collectors.summingDouble(TestInfo::maxScore)));
    }

    /** Whether {@link #STYLE} or {@link #SCENARIOS} is graded. */
    public static boolean grades(String section, GradeOptions options) {
        return (options.assignment().gradesStyleAndScenarios()
                        || options.scheme().with().contains(section))
                && !options.scheme().drops(section);
    }

    /** Shares out the points that the course gives a section among its rows, in their usual proportions. */
    static List<Row> weigh(List<Row> rows, Scheme scheme) {
        List<Row> weighed = new ArrayList<>(rows);
        scheme.points().forEach((section, points) -> {
            int[] own = IntStream.range(0, rows.size())
                    .filter(index -> rows.get(index).test().section().equals(section))
                    .toArray();
            double usual = IntStream.of(own)
                    .mapToDouble(index -> rows.get(index).test().maxScore())
                    .sum();
            double shareSoFar = 0;
            double pointsSoFar = 0;
            for (int index : own) {
                Row row = rows.get(index);
                // Rounding the running total makes the rows add up exactly.
                shareSoFar += usual == 0 ? 1.0 / own.length : row.test().maxScore() / usual;
                double worth = Points.inHundredths(Points.inHundredths(shareSoFar * points) - pointsSoFar);
                pointsSoFar += worth;
                weighed.set(index, row.worth(worth));
            }
        });
        return List.copyOf(weighed);
    }
}
