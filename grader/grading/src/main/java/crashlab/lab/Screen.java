package crashlab.lab;

import crashlab.gradebook.Points;
import crashlab.grading.grade.PublicCourse;
import crashlab.grading.grade.PublicGrader.Graded;
import crashlab.grading.grade.Row;
import crashlab.grading.grade.Rubric;
import crashlab.grading.grade.TestInfo;
import crashlab.replay.scenario.Expected;
import crashlab.replay.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A run on one screen: the table, one failure in full, and what to do next. */
record Screen(PublicCourse course, Selection selection, Graded graded, Colours colours) {
    static final String COMMAND = "java -jar lab.jar";
    static final int MAX_LINES = 60;

    private static final int RELEASE = 17;
    private static final int MAX_WARNINGS = 3;
    private static final int MAX_WARNING = 300;

    Optional<Focus> focus() {
        return Focus.of(graded);
    }

    /** The table gives way before the failure does. {@code advice} ends the screen. */
    List<String> lines(List<String> advice) {
        String inFocus = focus().map(it -> it.row().section()).orElse("");
        List<BiPredicate<String, List<Row>>> folds = List.of(
                (section, rows) -> false,
                (section, rows) ->
                        !section.equals(inFocus) && rows.stream().allMatch(row -> row.passed() || row.hitsAStub()),
                (section, rows) -> !section.equals(inFocus) || section.equals(Rubric.SCENARIOS));
        List<String> lines = new ArrayList<>();
        int room = 0;
        for (BiPredicate<String, List<Row>> fold : folds) {
            lines = new ArrayList<>(new Table(graded.rows(), selection, colours).lines(fold));
            lines.addAll(total());
            graded.remark().ifPresent(lines::add);
            lines.addAll(warnings());
            room = MAX_LINES - lines.size() - advice.size() - 1;
            if (explanation(MAX_LINES).size() <= room) {
                break;
            }
        }
        lines.addAll(explanation(room));
        lines.add("");
        lines.addAll(advice);
        return lines;
    }

    /** What to do next. {@code saved} is where the failure's scenario is, if it has one. */
    List<String> advice(String scenarios, Optional<String> saved) {
        Optional<Focus> failed = focus().filter(it -> !it.row().passed());
        if (failed.isEmpty()) {
            return List.of(next(
                    selection.everything()
                            ? "all that can run here passes. To make the zip to hand in: " + COMMAND + " submit"
                            : "this passes. To run everything: " + COMMAND));
        }
        Row row = failed.get().row();
        String own = Table.isFile(row)
                ? quoted(selection.replayed().orElse(row.test().name()))
                : row.test().number();
        String again = COMMAND + " " + (Table.isFile(row) ? "replay " + own : row.section());
        if (failed.get().problem() != null) {
            return List.of(next("mend the error above"
                    + (Runtime.version().feature() > RELEASE ? "; only Java " + RELEASE + "'s library may be used" : "")
                    + ". Then run: " + again));
        } else if (row.hitsAStub()) {
            return List.of(next("write "
                    + Excerpt.of(row.stub().orElseThrow(), 80)
                            .lines()
                            .findFirst()
                            .orElse("")
                    + "; its Javadoc is the contract. Then run: " + again));
        } else if (failed.get().trace().isEmpty()) {
            return List.of(next((Table.isFile(row)
                            ? "mend or delete " + row.test().name()
                            : "work on " + row.test().title())
                    + ". Then run: " + (Table.isFile(row) ? COMMAND + " " + Rubric.SCENARIOS : again)));
        }
        String fix = hasOwnAnswers(row)
                ? "fix the 'expect' lines of " + own + ", or else your code."
                        + " The server counts no scenario that the reference solution fails"
                : "fix your code for " + own;
        List<String> lines = new ArrayList<>();
        lines.add(next(fix + ". Then run: " + again));
        lines.add("  To step through it in a browser: " + COMMAND + " trace " + own);
        if (saved.isPresent()) {
            lines.add("  To see all that your code prints: " + COMMAND + " replay " + quoted(saved.get()));
            lines.add("  For breakpoints, copy that file to " + scenarios + " and debug ReplayTest in your IDE.");
        }
        return lines;
    }

    private static boolean hasOwnAnswers(Row row) {
        return Table.isFile(row)
                && !Objects.requireNonNull(row.failure()).scenario().expected().equals(Expected.NOTHING);
    }

    private String next(String text) {
        return colours.strong("Next: " + text);
    }

    private List<String> total() {
        if (selection.rows().isEmpty()) {
            return List.of();
        }
        double here = Row.possible(graded.rows());
        double planted = selection.rows().stream()
                .filter(PublicCourse::needsTheServer)
                .mapToDouble(TestInfo::maxScore)
                .sum();
        String rest = selection.everything() && course.hiddenPoints() + planted > 0
                ? " Only the server can score "
                        + (planted > 0 ? "the planted bugs (" + Points.text(planted) + ") and " : "")
                        + "the hidden tests (" + Points.text(course.hiddenPoints()) + ")."
                : "";
        return List.of(
                colours.strong("Points: " + Points.text(Row.earned(graded.rows())) + " of " + Points.text(here) + ".")
                        + rest);
    }

    private List<String> warnings() {
        String explained = focus().map(Focus::problem).orElse("");
        List<String> all = Stream.concat(
                        graded.build().problems().values().stream()
                                .distinct()
                                .filter(problem -> !problem.equals(explained)),
                        graded.build().warnings().stream())
                .map(text -> Excerpt.of(text.lines().findFirst().orElse(""), MAX_WARNING))
                .distinct()
                .toList();
        Stream<String> rest = all.size() > MAX_WARNINGS
                ? Stream.of("there are " + (all.size() - MAX_WARNINGS) + " more.")
                : Stream.empty();
        return Stream.concat(all.stream().limit(MAX_WARNINGS), rest)
                .map(text -> colours.open("Warning: ") + text)
                .toList();
    }

    private List<String> explanation(int room) {
        List<String> body = focus().map(it -> it.lines(Math.max(2, room - 2))).orElse(List.of());
        if (body.isEmpty()) {
            return body;
        }
        String title = "===== " + focus().orElseThrow().row().test().title() + " =====";
        return Stream.concat(
                        Stream.of("", colours.strong(title)),
                        body.stream().map(line -> line.matches("Rule broken: .*|  > .*") ? colours.bad(line) : line))
                .toList();
    }

    private static String quoted(String word) {
        return word.matches("[\\w./\\\\:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
