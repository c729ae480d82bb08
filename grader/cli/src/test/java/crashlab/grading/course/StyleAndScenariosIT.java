package crashlab.grading.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.grading.Graded;
import crashlab.grading.Submission;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.scenarios.BugExposure;
import crashlab.grading.scenarios.Scope;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.scenario.Scenario;
import crashlab.tools.PublicScenarios;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StyleAndScenariosIT {
    private static final String ONE_UPDATE =
            "test redo\n10 UPDATE T1 P1 @0 0 5 prev=-\ngiven txns={T1:aborting:10} dpt={P1:10}\nrestart\n";

    @TempDir
    Path folder;

    @Test
    void findingsCostATenthEachAndAThinScenarioEarnsAPart() throws IOException {
        Submission submission = Submission.of("Redo")
                .edit("Redo", "public void redo() {", "public void redo() { int Bad = 0; if (Bad > 0) return;")
                .with("scenarios/one.scenario", ONE_UPDATE)
                .with("scenarios/typo.scenario", "T1 comit");

        Graded graded = grade(submission);

        assertThat(graded.score("style")).isEqualTo(4);
        assertThat(graded.feedback("style")).contains(Submission.redoLine(), "[LocalVariableName]", "[NeedBraces]");
        // Seven two-way decisions are taken one way, and the loop both ways.
        assertThat(graded.feedback("scenarios"))
                .contains(
                        "8 of your 14 branches",
                        Submission.redoLine() + ": 1 of 2 branches",
                        "0 of 3 bugs",
                        "typo.scenario does not count: line 1");
        assertThat(graded.score("scenarios")).isEqualTo(1.27);
    }

    @Test
    void aMethodThatDoesNothingEarnsNoStyleAndNoCoverage() throws IOException {
        String path = Submission.FOLDER + "AriesRedo.java";
        String idle = BundledFiles.text("skeleton/" + path)
                .replaceAll("throw new NotImplementedException.*", "// Later.\n".repeat(100));

        Graded graded = grade(new Submission().with(path, idle).with("one.scenario", ONE_UPDATE));

        assertThat(graded.json().get("score").asDouble()).isZero();
    }

    @Test
    void oneBugThatFailsEveryTestOfAPartCostsNoStyle() throws IOException {
        Graded graded =
                grade(Submission.of("Redo").edit("Redo", "page.setPageLsn(lsn);", "page.setPageLsn(Lsn.NONE);"));

        assertThat(graded.score("redo")).isZero();
        assertThat(graded.hasFullMarksIn("style")).isTrue();
    }

    @Test
    void onlyOwnScenariosWithinTheLimitsThatTheReferencePassesCount() {
        SortedMap<String, byte[]> files = new TreeMap<>(BundledFiles.filesUnder("skeleton/aries/scenarios/"));
        String longLog = IntStream.rangeClosed(1, 25)
                .mapToObj(each -> "append COMMIT T1 prev=-\nflush r" + each + "\n")
                .collect(joining());
        String manyTears = IntStream.rangeClosed(1, 25)
                .mapToObj(each -> "append UPDATE T1 P1 @0 0 5 prev=-\nflush r" + each + "\n")
                .collect(joining());
        Map.of(
                        "a",
                        ONE_UPDATE,
                        "a-again",
                        "# The same.\n" + ONE_UPDATE,
                        "b",
                        ONE_UPDATE + "expect redone={}",
                        "c",
                        "test log\n" + longLog + longLog,
                        "d",
                        "T1 write P1 @0 5\ncrash anywhere\nrestart\ncrash anywhere\nrestart",
                        "e",
                        "test log\n" + manyTears + "crash anywhere\nrestart",
                        "f",
                        "test log\nappend large 5000\nflush r1\ncrash anywhere\nrestart")
                .forEach((name, text) -> files.put(name + ".scenario", text.getBytes(UTF_8)));

        BugExposure exposure = BugExposure.of(files, whole(Fixtures.ARIES));

        assertThat(exposure.scenarios()).containsExactly(Scenario.parse(ONE_UPDATE));
        assertThat(String.join("\n", exposure.refused()))
                .hasLineCount(5)
                .containsSubsequence(
                        "b.scenario",
                        "reference solution fails",
                        "c.scenario",
                        "more than 60 steps",
                        "d.scenario",
                        "more than once",
                        "e.scenario",
                        "more than 1000 runs",
                        "f.scenario",
                        "both");
    }

    @Test
    void eachSolutionsOwnScenariosExposeEveryPlantedBug() {
        for (Assignment assignment : Fixtures.CATALOG.assignments()) {
            SortedMap<String, byte[]> files = BundledFiles.filesUnder("solution/" + assignment.name() + "/scenarios/");
            if (!files.isEmpty()) {
                BugExposure exposure = BugExposure.of(files, whole(assignment));

                assertThat(exposure.scenarios()).as(assignment.name()).hasSize(files.size());
                assertThat(exposure.missed()).as(assignment.name()).isEmpty();
            }
        }
    }

    @Test
    void paddingEarnsNothing() throws IOException {
        String path = Submission.FOLDER + "AriesRedo.java";
        String padded = BundledFiles.text("skeleton/" + path)
                .replaceAll("throw new NotImplementedException.*", "int x = 0;\n" + "x = x + 1;\n".repeat(40));

        assertThat(grade(new Submission().with(path, padded).with("one.scenario", ONE_UPDATE))
                        .json()
                        .get("score")
                        .asDouble())
                .isZero();
    }

    @Test
    void noStarterScenarioCountsHoweverItIsDressedUp() {
        for (Assignment assignment : Fixtures.CATALOG.assignments()) {
            List<Scenario> given = PublicScenarios.of(Fixtures.defaults(assignment));
            assertThat(given).hasSizeGreaterThan(15);
            for (Scenario scenario : given) {
                String renamed = scenario.toString().replaceAll("\\bT(\\d)", "T7$1");
                List<String> lines = new ArrayList<>(renamed.lines().toList());
                int last = lines.size() - 1;
                Collections.swap(lines, last, last - 1);
                SortedMap<String, byte[]> files = new TreeMap<>(Map.of(
                        "pasted.scenario", scenario.toString().getBytes(UTF_8),
                        "renamed.scenario", renamed.getBytes(UTF_8),
                        "reordered.scenario", String.join("\n", lines).getBytes(UTF_8)));

                assertThat(BugExposure.of(files, whole(assignment)).scenarios()).isEmpty();
            }
        }
    }

    @Test
    void linesAddedToAStarterScenarioCountOnlyIfTheyExposeMore() {
        String given = "test forward\nT1 write P1 @0 5\nT1 commit\nT1 end\nT2 write P1 @0 6\nT3 commit\n";
        String more = "T2 write P1 @0 7\nflush P1";
        SortedMap<String, byte[]> files = new TreeMap<>(Map.of(
                "idle.scenario", (given + "flush log").getBytes(UTF_8),
                "more.scenario", (given + more).getBytes(UTF_8)));

        BugExposure exposure = BugExposure.of(files, whole(Fixtures.ARIES));

        assertThat(exposure.scenarios()).containsExactly(Scenario.parse(given + more));
        assertThat(exposure.refused()).singleElement().asString().contains("idle.scenario", "a few lines more");
    }

    @Test
    void perfectWorkOnAFirstMilestoneEarnsAllItsPoints() throws IOException {
        Submission submission = Submission.of("LogManager", "Forward");
        BundledFiles.filesUnder("skeleton/" + Submission.FOLDER)
                .forEach((path, stub) -> submission.files().putIfAbsent(path.substring("skeleton/".length()), stub));
        submission.files().putAll(BundledFiles.filesUnder("solution/aries/scenarios/"));
        submission
                .files()
                .keySet()
                .removeIf(path -> path.endsWith(".scenario") && !path.matches(".*/(log|forward)-.*"));
        Path course = Cli.write(folder.resolve("course.yml"), "points: {analysis: 0, redo: 0, undo: 0, crash: 0}");

        assertThat(Graded.of(submission, folder, "--course", course.toString()).out())
                .contains("Score: 50 / 50");
    }

    @Test
    void aClockAndAHelpersMainCostNothingAndAForbiddenCallOnlyItsPart() throws IOException {
        Submission submission = Submission.of("Redo", "Undo")
                .edit("Redo", "public void redo() {", "public void redo() { Timing.start();")
                .with(Submission.FOLDER + "Timing.java", """
                        package crashlab.aries;

                        final class Timing {
                            private Timing() {}

                            static long start() {
                                return System.nanoTime();
                            }

                            public static void main(String[] arguments) {
                                System.exit(arguments.length > 0 ? 1 : arguments.length > 1 ? 2 : 0);
                            }
                        }
                        """)
                .edit("Undo", "public void undo() {", "public void undo() { Timing.main(null);");
        submission.files().putAll(BundledFiles.filesUnder("solution/aries/scenarios/"));
        Path both = Cli.write(folder.resolve("both.yml"), "write: [redo, undo]\npoints: {crash: 0}");

        Graded graded = Graded.of(submission, folder, "--course", both.toString());

        assertThat(graded.hasFullMarksIn("redo")).isTrue();
        assertThat(graded.score("undo")).isZero();
        assertThat(graded.notes()).contains("Timing.java:11 uses java.lang.System.exit");
        assertThat(grade(submission).out()).contains("Score: 22 / 22");
    }

    private static Scope whole(Assignment assignment) {
        return new Scope(assignment, Fixtures.CATALOG, assignment.allParts(), assignment.allParts(), Set.of());
    }

    private Graded grade(Submission submission) throws IOException {
        return Graded.of(
                submission,
                folder,
                "--course",
                Cli.write(folder.resolve("course.yml"), "write: [redo]\npoints: {crash: 0}")
                        .toString());
    }
}
