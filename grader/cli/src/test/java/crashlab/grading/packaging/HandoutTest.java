package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.gradebook.Points;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.course.Overrides;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Rubric;
import crashlab.grading.grade.TestInfo;
import crashlab.methods.aries.Aries;
import crashlab.replay.explore.Reference;
import crashlab.replay.judge.Rule;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.ToolException;
import crashlab.replay.trace.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The handouts, as students get them, stay true to the grader, the rules and the references. */
class HandoutTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern POINTS_ROW =
            Pattern.compile("(?m)^\\| [^|]+ \\|[^|]*\\| `([a-z-]+)` \\| ([\\d.]+ \\| [\\d.]+ \\| [\\d.]+) \\|$");

    @TempDir
    Path folder;

    static Stream<Arguments> courses() {
        return Fixtures.CATALOG.assignments().stream().flatMap(assignment -> {
            String last = assignment.parts().get(assignment.parts().size() - 1).name();
            return Stream.of(
                            "",
                            "with: " + Rubric.optionalSections(assignment) + "\ntests: more",
                            "write: [" + last + "]\npoints: {" + last + ": 33.5, crash: 0, style: 0, scenarios: 0}")
                    .map(course -> Arguments.of(assignment.name(), course));
        });
    }

    @ParameterizedTest
    @MethodSource("courses")
    void theHandoutIsWholeAndFollowsTheCourse(String name, String course) throws IOException {
        Cli.write(folder.resolve("more/a.scenario"), "algorithm " + name + "\nT1 write P1 @0 5\ncrash\nrestart\n");
        GradeOptions options = course("assignment: " + name + "\n" + course);
        RecoveryMethod method = options.assignment().method();
        SortedMap<String, byte[]> starter = Starter.project(options);
        String handout = new String(starter.get("README.md"), UTF_8);

        assertThat(handout).startsWith("# ").doesNotContain("{{", "}}", "&#", "&amp;", "\n\n\n", "|\n\n| `");
        assertStated(handout, method.rules());
        if (options.usedParts().size() > method.parts().size()) {
            assertStated(handout, method.optionalRules());
        }
        assertHasThePoints(handout, Rubric.tests(options));
        assertThat(handout.contains("\n## Style\n")).isEqualTo(Rubric.grades(Rubric.STYLE, options));
        assertThat(handout.contains("\n## Your own scenarios\n")).isEqualTo(Rubric.grades(Rubric.SCENARIOS, options));
        assertThat(handout.contains("you write only"))
                .isEqualTo(!options.solvedParts().isEmpty());
        assertThat(options.solvedParts()).allMatch(part -> handout.contains("`" + part.name() + "` | | | given |"));
        assertThat(brokenLinks(handout, starter.keySet())).isEmpty();
        assertThat(Pattern.compile("`([\\w/-]+(\\.java|\\.xml|/))`")
                        .matcher(handout)
                        .results()
                        .map(it -> it.group(1)))
                .isNotEmpty()
                .allMatch(file -> starter.keySet().stream().anyMatch(path -> ("/" + path).contains("/" + file)));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
    aries,          5+10 8+17 5+10 4+8 4+9 6+14 5+0 5+0
    undo-only,      14+26 12+23 7+18
    redo-only,      14+26 12+23 7+18
    undo-redo,      14+26 12+23 7+18
    fast-rollback,  14+26 12+23 7+18
    repeat-history, 14+26 12+23 7+18
    logical,        14+26 6+9 6+14 7+18
    """)
    void theUsualPublicAndHiddenPointsAreTheReleasedOnes(String name, String points) throws IOException {
        assertThat(POINTS_ROW.matcher(Handout.of(course("assignment: " + name))).results())
                .map(row -> row.group(2).replaceAll("(.*) \\| (.*) \\| .*", "$1+$2"))
                .containsExactly(points.split(" "));
    }

    @Test
    void anOptionalChapterIsThereOnlyIfTheCourseAsksForIt() throws IOException {
        assertThat(Handout.of(course("with: [leaderboard]")))
                .contains("# ARIES, cheaper")
                .doesNotContain("relock");
        assertThat(Handout.of(course("with: [early-opening]")))
                .contains("relock")
                .doesNotContain("cheaper");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    {{>shared/everywhere}} | {{>shared/nowhere}}             | shared/nowhere.md not found
    Undo all losers        | {{nmae}}                        | 'nmae' is not a tag
    Undo all losers        | {{#stealz}}a{{/stealz}}         | 'stealz' is not a tag
    Undo all losers        | {{^with.stile}}a{{/with.stile}} | 'stile' is not a tag
    Undo all losers        | {{#steals}}                     | Failed to close 'steals'
    losers-end             | {{nmae}}                        | 'nmae' is not a tag
    losers-end             | loosers-end                     | the rules [losers-end]
    redo: 4.               | rdo: 4.                         | the sections [redo]
    """)
    void aMistakeInATemplateIsAnError(String right, String wrong, String message) {
        Map<String, byte[]> templates = new HashMap<>(BundledFiles.filesUnder("handouts/"));
        templates.put(
                "handouts/aries.md",
                BundledFiles.text("handouts/aries.md").replace(right, wrong).getBytes(UTF_8));

        assertThatThrownBy(() -> Handout.of(Fixtures.defaults(Fixtures.ARIES), templates))
                .isInstanceOf(ToolException.class)
                .hasMessageContainingAll("aries.md", message);
    }

    @Test
    void aValueIsNotEscaped() {
        assertThat(Template.render("a.md", path -> "{{a}}".getBytes(UTF_8), Map.of("a", "`<T1>` & 'x'\n")))
                .isEqualTo("`<T1>` & 'x'\n");
    }

    @Test
    void aBrokenLinkIsNoticed() {
        assertThat(brokenLinks("## The log\n[a](#the-log) [b](#no) [c](pom.xml) [d](aries.md)", Set.of("pom.xml")))
                .containsExactly("](#no)", "](aries.md)");
    }

    @Test
    void theHandoutOnEarlyOpeningStatesItsRulesAndItsExampleIsRight() throws IOException {
        String whole = Handout.of(course("with: [early-opening]"));
        String handout = whole.substring(whole.indexOf("# ARIES: opening early"));
        List<String> logs = Fixtures.logsIn(handout);
        List<String> appended = new ArrayList<>();
        Scenario example = Scenario.parse("test early-opening\n" + logs.get(0) + "restart early\n");
        example = example.then(Step.parse("T3 write P1 @2 8"), Step.Early.UNDO_STEP, Step.Early.UNDO_STEP);

        assertStated(handout, new Aries().optionalRules());
        assertThat(Reference.explorer(new Aries())
                        .replay(
                                example,
                                recorded -> recorded.trace().events().forEach(event -> {
                                    if (event instanceof Event.Appended it) {
                                        appended.add(it.lsn() + " " + it.record());
                                    }
                                })))
                .isEmpty();
        assertThat(appended).isEqualTo(logs.get(1).lines().toList());
    }

    private static void assertStated(String handout, List<Rule> rules) {
        assertThat(rules)
                .isNotEmpty()
                .allSatisfy(
                        rule -> assertThat(handout).contains("| `" + rule.name() + "` | " + rule.statement() + " |"));
    }

    @Test
    void theHandoutsWorkedExampleIsWhatTheReferenceDoes() {
        List<String> logs = Fixtures.logsIn(Handout.of(Fixtures.defaults(Fixtures.ARIES)));
        Scenario example = Scenario.parse("test recovery\n" + logs.get(0) + """
                master 40
                disk P1 pageLSN=20 @0=5 @1=6
                disk P2 pageLSN=30 @0=7
                restart
                expect txns={T1:committing:50, T2:aborting:90, T3:running:70} dpt={P1:20, P2:90, P3:70}
                expect redone={70, 90}
                """);
        List<Event> events = new ArrayList<>();

        assertThat(Reference.explorer(new Aries())
                        .replay(
                                example,
                                recorded -> events.addAll(recorded.trace().events())))
                .isEmpty();
        assertThat(events.stream()
                        .filter(Event.Appended.class::isInstance)
                        .map(Event.Appended.class::cast)
                        .map(each -> each.lsn() + " " + each.record() + "\n")
                        .collect(joining()))
                .isEqualTo("100 END T1 prev=50\n110 ABORT T3 prev=70\n" + logs.get(1));
    }

    private static void assertHasThePoints(String handout, List<TestInfo> tests) {
        assertThat(POINTS_ROW.matcher(handout).results().collect(toMap(row -> row.group(1), row -> row.group(2))))
                .isEqualTo(tests.stream()
                        .collect(groupingBy(TestInfo::section, collectingAndThen(toList(), HandoutTest::points))));
        assertThat(handout).contains("| Total | | | " + points(tests) + " |\n");
    }

    private static String points(List<TestInfo> tests) {
        double all = tests.stream().mapToDouble(TestInfo::maxScore).sum();
        double visible = tests.stream()
                .filter(TestInfo::isVisible)
                .mapToDouble(TestInfo::maxScore)
                .sum();
        return Points.text(visible) + " | " + Points.text(all - visible) + " | " + Points.text(all);
    }

    private static List<String> brokenLinks(String handout, Set<String> files) {
        List<String> anchors = handout.lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
        return LINK.matcher(handout)
                .results()
                .filter(link ->
                        link.group(1).isEmpty() ? !anchors.contains(link.group(2)) : !files.contains(link.group(1)))
                .map(MatchResult::group)
                .toList();
    }

    private GradeOptions course(String text) throws IOException {
        return Fixtures.course(Cli.write(folder.resolve("crashlab.yml"), text), Overrides.NONE);
    }
}
