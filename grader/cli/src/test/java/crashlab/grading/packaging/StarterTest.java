package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.grading.Submission;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.course.Overrides;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.submission.SolvedParts;
import crashlab.methods.aries.Aries;
import crashlab.replay.assignment.Assignment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StarterTest {
    private static final String SOURCES = Submission.FOLDER;

    @TempDir
    Path folder;

    @Test
    void everyAssignmentPackagesAloneWithItsWholeHandout() {
        for (Assignment assignment : Fixtures.CATALOG.assignments()) {
            GradeOptions options = Fixtures.defaults(assignment);
            SortedMap<String, byte[]> files = Starter.project(options);
            Set<String> paths = files.keySet();

            assertThat(text(files, "README.md")).isEqualTo(Handout.of(options));
            assertThat(paths.stream()
                            .map(path -> path.split("/")[0])
                            .filter(top -> Fixtures.CATALOG.assignments().stream()
                                    .anyMatch(each -> each.name().equals(top))))
                    .containsOnly(assignment.name());
            assertThat(paths)
                    .filteredOn(path -> path.endsWith(".java"))
                    .hasSizeLessThanOrEqualTo(80)
                    .noneMatch(path -> path.matches("(replay|methods|files)/.*|.*Check.java"));
            assignment
                    .method()
                    .optionalParts()
                    .forEach(part -> assertThat(paths).noneMatch(path -> path.endsWith("/" + part.fileName())));
        }
    }

    @Test
    void theStarterFollowsTheCourse() throws IOException {
        SortedMap<String, byte[]> files =
                Starter.project(course("write: [redo, undo]\npoints: {redo: 30, undo: 26, style: 0}"));

        assertThat(text(files, SOURCES + "AriesForward.java"))
                .contains("log.flush(commit)")
                .doesNotContain("SOLUTION");
        assertThat(text(files, SOURCES + "AriesUndo.java")).contains("throw new NotImplementedException");
        assertThat(text(files, "README.md"))
                .contains(
                        "you write only `AriesRedo.java`, `AriesUndo.java`",
                        "| `log` | | | given |",
                        "| `redo` | 10 | 20 | 30 |",
                        "| Total | | | 29 | 52 | 81 |",
                        "## Your own scenarios")
                .doesNotContain("## Style", "`style`");
        assertThat(files).doesNotContainKey("style.xml");
        assertThat(text(files, "pom.xml") + text(files, "aries/pom.xml")).doesNotContain("profile");
    }

    @Test
    void aLeakIsFoundWhateverItsFileAndLayout() throws IOException {
        String example = BundledFiles.text("skeleton/aries/scenarios/example.scenario");
        Cli.write(folder.resolve("more/secret.scenario"), example);
        GradeOptions options = course("tests: more");
        String undo = SolvedParts.source(options.assignment(), Aries.UNDO, Set.of());
        SortedMap<String, byte[]> files = Starter.project(options);
        files.put("notes.txt", undo.replaceAll("\\s+", " ").getBytes(UTF_8));
        files.put("Old.java", undo.replaceAll("(?m)^", "// ").getBytes(UTF_8));
        files.put("Redo.class", new byte[1]);
        files.put("MoreTest.java", "@GradedTest(number = \"1\", visibility = HIDDEN)".getBytes(UTF_8));

        assertThat(new LeakCheck(options).leaksIn(files))
                .containsOnly(
                        "notes.txt holds the solution of AriesUndo.java",
                        "Old.java holds the solution of AriesUndo.java",
                        "Redo.class holds compiled or packed code, which cannot be checked",
                        "MoreTest.java holds a hidden test",
                        "aries/scenarios/example.scenario holds the hidden test secret.scenario");
        Cli packaged = Cli.run(
                "package",
                "starter",
                "--course",
                folder.resolve("crashlab.yml"),
                "--out",
                folder.resolve("starter.zip"));
        assertThat(packaged.exitCode()).isEqualTo(1);
        assertThat(folder.resolve("starter.zip")).doesNotExist();
    }

    @Test
    void noPackageOfTheGraderMayBeInAStarter() throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (String module : List.of("common", "grading", "exercises", "cli")) {
            try (Stream<Path> packages =
                    Files.list(Fixtures.PROJECT.resolve("grader/" + module + "/src/main/java/crashlab"))) {
                packages.map(Path::getFileName)
                        .forEach(name -> files.put(name + ".java", ("package crashlab." + name + ";").getBytes(UTF_8)));
            }
        }

        assertThat(files).containsKey("writtenlogs.java");
        assertThat(new LeakCheck(Fixtures.defaults(Fixtures.ARIES)).leaksIn(files))
                .hasSameSizeAs(files.keySet());
    }

    @Test
    void aJarWithASecretIsRefused() {
        SortedMap<String, byte[]> jar = new TreeMap<>();
        List<String> secrets = List.of(
                "crashlab/aries/AriesRedo$1.class",
                "crashlab/methods/logical/Logical.class",
                "crashlab/tests/aries/Answers.class",
                "crashlab/undoonly/Task1ForwardTest.class",
                "kit/aries.planted");
        secrets.forEach(path -> jar.put(path, new byte[0]));
        jar.put("crashlab/aries/Task4RedoTest.class", new byte[0]);
        jar.put(LabJar.SOURCES, Archives.zip(BundledFiles.filesUnder("solution/" + SOURCES + "AriesUndo")));

        assertThat(new LeakCheck(Fixtures.defaults(Fixtures.ARIES)).leaksInJar(jar))
                .containsAll(
                        secrets.stream().map(path -> "lab.jar holds " + path).toList())
                .hasSize(secrets.size() + 1)
                .last()
                .asString()
                .contains("AriesUndo.java holds a region");
    }

    @Test
    void everyTaskEndsWithQuestionsWhoseAnswersStayWithTheStaff() {
        for (Assignment assignment : Fixtures.CATALOG.assignments()) {
            GradeOptions usual = Fixtures.defaults(assignment);
            String handout = Handout.of(usual.withScheme(usual.scheme()
                    .withSections(new TreeSet<>(assignment.optionalSuites().keySet()), new TreeMap<>())));
            String[] tasks = BundledFiles.text("handouts/questions/" + assignment.name() + ".md")
                    .split("\n## ");

            assertThat(tasks).hasSize(assignment.allParts().size() + 1);
            for (String task : List.of(tasks).subList(1, tasks.length)) {
                List<String> questions = List.of(task.split("\n(?=\\d\\. )"));
                assertThat(questions.subList(1, questions.size()))
                        .hasSizeBetween(2, 3)
                        .allSatisfy(question -> {
                            String[] halves = question.split("\n   > ");
                            assertThat(handout).contains(halves[0]).doesNotContain(halves[1].strip());
                        });
            }
        }
    }

    @Test
    void aFileThatIsNoPackageIsNotReplaced() throws IOException {
        Path other = Cli.write(folder.resolve("thesis.zip"), "years of work");

        assertThat(Cli.run("package", "starter", "--out", other).exitCode()).isEqualTo(2);
        assertThat(other).hasContent("years of work");
    }

    private GradeOptions course(String text) throws IOException {
        return Fixtures.course(Cli.write(folder.resolve("crashlab.yml"), text), Overrides.NONE);
    }

    private static String text(Map<String, byte[]> files, String path) {
        return new String(files.get(path), UTF_8);
    }
}
