package crashlab.grading.packaging;

import static java.util.stream.Collectors.joining;

import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Rubric;
import crashlab.grading.grade.TestInfo;
import crashlab.replay.text.ToolException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the table of points in a handout say what the grader will give. */
final class PointsTable {
    private static final Pattern TABLE = Pattern.compile(
            "(?m)^(\\|.*\\| Section \\| Public points \\| Hidden points \\| Points \\|\n\\|.*\n)((?:\\|.*\n)+)");
    private static final int NUMBER_CELLS = 3;
    private static final Map<String, String> TITLES = Map.of(
            Rubric.STYLE, "Style", Rubric.SCENARIOS, "Your own scenarios", Rubric.EXTRA, "This course's extra tests");

    private PointsTable() {}

    static String rewrite(String handout, GradeOptions options) {
        Matcher table = TABLE.matcher(handout);
        if (!table.find()) {
            throw new ToolException("the handout of " + options.assignment().name() + " has no table of points");
        }
        int labelCells = cells(table.group(1).lines().findFirst().orElseThrow()).size() - NUMBER_CELLS;
        Map<String, List<String>> labels = new LinkedHashMap<>();
        table.group(2)
                .lines()
                .map(PointsTable::cells)
                .forEach(row -> labels.put(row.get(labelCells - 1).replace("`", ""), row.subList(0, labelCells)));
        List<TestInfo> tests = Rubric.tests(options);
        Set<String> sections = new LinkedHashSet<>(labels.keySet());
        sections.remove("");
        tests.forEach(test -> sections.add(test.section()));
        StringBuilder rows = new StringBuilder();
        for (String section : sections) {
            List<TestInfo> own = tests.stream()
                    .filter(test -> test.section().equals(section))
                    .toList();
            List<String> label = labels.getOrDefault(section, label(title(section), "`" + section + "`", labelCells));
            if (options.scheme().given().contains(section)) {
                rows.append(row(label, List.of("", "", "given")));
            } else if (!own.isEmpty()) {
                rows.append(row(label, points(own)));
            }
        }
        rows.append(row(label("Total", "", labelCells), points(tests)));
        return handout.substring(0, table.start(2)) + rows + handout.substring(table.end(2));
    }

    private static List<String> points(List<TestInfo> tests) {
        return Stream.<Predicate<TestInfo>>of(TestInfo::isVisible, test -> !test.isVisible(), test -> true)
                .map(counted -> Result.points(tests.stream()
                        .filter(counted)
                        .mapToDouble(TestInfo::maxScore)
                        .sum()))
                .toList();
    }

    private static String title(String section) {
        return TITLES.getOrDefault(
                section,
                Character.toUpperCase(section.charAt(0)) + section.substring(1).replace('-', ' '));
    }

    private static List<String> label(String title, String section, int cells) {
        List<String> label = new ArrayList<>(Collections.nCopies(cells, ""));
        label.set(cells - 1, section);
        label.set(0, title);
        return label;
    }

    private static List<String> cells(String row) {
        return Stream.of(row.substring(1, row.lastIndexOf('|')).split("\\|", -1))
                .map(String::strip)
                .toList();
    }

    private static String row(List<String> label, List<String> numbers) {
        return Stream.concat(label.stream(), numbers.stream())
                .map(cell -> cell.isEmpty() ? " |" : " " + cell + " |")
                .collect(joining("", "|", "\n"));
    }
}
