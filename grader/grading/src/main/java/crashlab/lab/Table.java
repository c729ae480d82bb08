package crashlab.lab;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import crashlab.gradebook.Points;
import crashlab.grading.grade.PublicCourse;
import crashlab.grading.grade.Row;
import crashlab.grading.grade.TestInfo;
import crashlab.grading.publish.TerminalReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;

/** The rows of a run, a line each. A section can be folded into one line. */
record Table(List<Row> rows, Selection selection, Colours colours) {
    private static final int MAX_FILES_WHEN_FOLDED = 4;

    /** {@code folded} is asked about each section and its rows. */
    List<String> lines(BiPredicate<String, List<Row>> folded) {
        List<String> lines = new ArrayList<>();
        rows.stream()
                .collect(groupingBy(Row::section, LinkedHashMap::new, toList()))
                .forEach((section, own) -> {
                    boolean fold = folded.test(section, own);
                    List<Row> tests = own.stream().filter(row -> !isFile(row)).toList();
                    lines.addAll(files(own.stream().filter(Table::isFile).toList(), fold));
                    if (fold && tests.size() > 1) {
                        lines.add(summary(tests));
                    } else {
                        tests.forEach(row -> lines.add(line(row)));
                    }
                });
        selection.rows().stream()
                .filter(PublicCourse::needsTheServer)
                .forEach(test -> lines.add(line(
                        test,
                        colours.open("server"),
                        "?/" + Points.text(test.maxScore()),
                        test.title() + " - only the server can score this")));
        return lines;
    }

    static boolean isFile(Row row) {
        return row.test().number().isEmpty();
    }

    private List<String> files(List<Row> files, boolean fold) {
        List<Row> plain = files.stream()
                .filter(row -> row.passed() && row.feedback().isEmpty())
                .toList();
        List<Row> others = new ArrayList<>(files);
        List<String> lines = new ArrayList<>();
        if (plain.size() > 1) {
            others.removeAll(plain);
            lines.add(
                    line(plain.get(0).test(), verdict(1), "", "your code passes " + plain.size() + " saved scenarios"));
        }
        int shown = fold && others.size() > MAX_FILES_WHEN_FOLDED + 1 ? MAX_FILES_WHEN_FOLDED : others.size();
        others.subList(0, shown).forEach(row -> lines.add(line(row)));
        if (shown < others.size()) {
            List<Row> rest = others.subList(shown, others.size());
            lines.add(line(rest.get(0).test(), verdict(share(rest)), "", "and " + rest.size() + " more files"));
        }
        return lines;
    }

    private String summary(List<Row> tests) {
        List<Row> failed = Row.failed(tests);
        return line(
                tests.get(0).test(),
                verdict(share(tests)),
                points(tests),
                failed.isEmpty()
                        ? "all " + tests.size() + " tests"
                        : failed.size() + " of " + tests.size() + " tests fail, first "
                                + failed.get(0).test().number() + TerminalReport.remark(failed.get(0)));
    }

    private String line(Row row) {
        if (!isFile(row)) {
            return line(
                    row.test(),
                    verdict(row.share()),
                    points(List.of(row)),
                    row.test().title() + TerminalReport.remark(row));
        }
        // The reason why a file does not count is given whole.
        String said = row.feedback().lines().findFirst().orElse("");
        String name = row.test().name();
        return line(
                row.test(),
                row.passed() && !said.isEmpty() ? colours.open("note  ") : verdict(row.share()),
                "",
                said.contains(name) ? said : name + (said.isEmpty() ? "" : " - " + said));
    }

    private String line(TestInfo test, String verdict, String points, String text) {
        int width = rows.stream().mapToInt(row -> row.section().length()).max().orElse(1);
        return String.format(Locale.ROOT, "%-" + width + "s %s %5s  %s", test.section(), verdict, points, text);
    }

    private String verdict(double share) {
        return share >= 1 ? colours.good("pass  ") : share > 0 ? colours.open("part  ") : colours.bad("FAIL  ");
    }

    private static double share(List<Row> some) {
        return some.stream().mapToDouble(Row::share).average().orElse(0);
    }

    private static String points(List<Row> some) {
        return Points.text(Row.earned(some)) + "/" + Points.text(Row.possible(some));
    }
}
