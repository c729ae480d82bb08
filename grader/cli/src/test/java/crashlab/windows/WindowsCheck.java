package crashlab.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.Packed;
import crashlab.grading.Submission;
import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.text.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users of Windows do, on a fresh copy of the checkout. Only {@code mvn -Pwindows verify} runs it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WindowsCheck {
    private static final String BUILDING = "crashlab: building";
    private static final String LAUNCHER = "..\\kit\\crashlab.cmd";
    private static final String BUILD_STEP = "grader/cli/src/main/java/crashlab/tools/WindowsBuild.java";
    private static final Path HOME = Wine.DRIVE_C.resolve("Zoë R&D! (lab)");
    private static final Path KIT = HOME.resolve("kit");
    private static final Path WORK = HOME.resolve("my work");

    private static Wine wine;
    private static Cli firstRun;

    @TempDir
    Path onLinux;

    @BeforeAll
    static void buildAFreshCopy() throws Exception {
        wine = Wine.start();
        for (File file : Fixtures.PROJECT.toFile().listFiles(WindowsCheck::isSource)) {
            if (file.isDirectory()) {
                FileUtils.copyDirectory(file, KIT.resolve(file.getName()).toFile(), WindowsCheck::isSource);
            } else {
                FileUtils.copyFileToDirectory(file, KIT.toFile());
            }
        }
        Cli.write(WORK.resolve("quick course.yml"), Cli.QUICK_COURSE);
        firstRun = crashlab("--version");
        firstRun.success();
    }

    @AfterAll
    static void stopWine() throws Exception {
        Wine.stop();
    }

    @Test
    void onlyTheFirstRunBuildsAndJavaMayComeFromThePath() throws Exception {
        String version = "crashlab " + BundledFiles.version() + "\n";
        assertThat(firstRun.out()).isEqualTo(version);
        assertThat(firstRun.err()).startsWith(BUILDING);
        assertThat(wine.without("JAVA_HOME").cmd(WORK, LAUNCHER, "--version")).isEqualTo(new Cli(0, version, ""));
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        String advice = " was not found; install a JDK, version 17 or later\n";
        assertThat(wine.with("JAVA_HOME", "C:\\no (such) jdk").cmd(WORK, LAUNCHER))
                .isEqualTo(new Cli(1, "", "crashlab: \"C:\\no (such) jdk\\bin\\java.exe\"" + advice));
        assertThat(wine.without("JAVA_HOME").without("WINEPATH").cmd(WORK, LAUNCHER))
                .isEqualTo(new Cli(1, "", "crashlab: \"java.exe\"" + advice));
    }

    @ParameterizedTest
    @CsvSource({"urgent!, whose name ends in", "Иван, outside this system's code page"})
    void aFolderThatJavaCannotUseIsRefused(String name, String reason) throws Exception {
        Path folder = Wine.DRIVE_C.resolve(name);
        for (String file : List.of("crashlab.cmd", BUILD_STEP)) {
            AtomicFile.write(folder.resolve(file), Files.readAllBytes(KIT.resolve(file)));
        }
        assertThat(failure(wine.cmd(folder, "crashlab.cmd"))).contains(reason);
    }

    @Test
    void aConsoleShowsAccentsAndBadInputExitsWithTwo() throws Exception {
        assertThat(crashlab("explain", "Zoë & co.log").refusal()).isEqualTo("crashlab: Zoë & co.log does not exist\n");
        assertThat(wine.onConsole(WORK, "'" + LAUNCHER + "' explain Zoë.log")).contains("Zoë.log");
    }

    @Test
    void theSolutionGetsFullMarks() throws Exception {
        assertThat(crashlab("grade", "solution", "--with", "leaderboard", "--results", "my results.json")
                        .success())
                .contains("Score: 110 / 110");
        assertThat(WORK.resolve("my results.json"))
                .content(UTF_8)
                .contains("\"score\" : 110", "Workload")
                .doesNotContain("\r", "\\r");
    }

    @Test
    void aStudentGoesFromTheStarterToAGradedZip() throws Exception {
        crashlab("package", "starter", "--out", "starter.zip").success();
        BundledFiles.unzip(Files.readAllBytes(WORK.resolve("starter.zip")))
                .forEach((path, content) -> AtomicFile.write(WORK.resolve(path), content));
        Path project = WORK.resolve("aries-lab");
        assertThat(failure(lab(project))).contains("Next: write AriesLogManager.append;");

        FileUtils.copyDirectory(
                KIT.resolve("solution/aries").toFile(), project.resolve("aries").toFile());
        String passed = lab(project).success();
        assertThat(passed).containsPattern("undo +pass").doesNotContain("FAIL", "Warning");

        for (File source : FileUtils.listFiles(project.toFile(), new String[] {"java", "scenario"}, true)) {
            Files.writeString(source.toPath(), Files.readString(source.toPath()).replace("\n", "\r\n"));
        }
        assertThat(lab(project).success()).isEqualTo(passed);
        assertThat(lab(project, "bank", "2").success()).contains("The books were right");

        lab(project, "submit").success();
        assertThat(BundledFiles.unzip(Files.readAllBytes(project.resolve("submission.zip"))))
                .containsKey(Submission.FOLDER + "AriesUndo.java");
        assertThat(crashlab("grade", "aries-lab\\submission.zip").success())
                .contains("Score: 110 / 110")
                .doesNotContain("Warning");
    }

    @Test
    void aClassGetsTheSameGradebookAsOnLinux() throws Exception {
        Path download = Files.write(
                WORK.resolve("my class.zip"),
                Packed.as(
                        "zip",
                        Map.of(
                                "Zoë Müller.zip",
                                        Packed.as("zip", Submission.of("Redo").files()),
                                "Иван.zip", Packed.as("zip", Cli.buggyRedo().files()),
                                // Windows allows no folder of this name.
                                "con.zip", Packed.as("zip", Cli.subtleRedo().files()))));
        Cli.run("grade-all", download, "--course", WORK.resolve("quick course.yml"), "--out", onLinux)
                .success();

        assertThat(crashlab("grade-all", "my class.zip", "--course", "quick course.yml", "--out", "graded")
                        .success())
                .contains("Graded 3 of 3 submissions.");
        assertThat(WORK.resolve("graded/gradebook.csv")).hasSameBinaryContentAs(onLinux.resolve("gradebook.csv"));
    }

    @Test
    void aSeedGivesTheSameFilesAndAnswersAsOnLinux() throws Exception {
        Cli.run("generate", "--seed", 7, "--count", 2, "--practice", "--out", onLinux)
                .success();
        crashlab("generate", "--seed", "7", "--count", "2", "--practice", "--out", "my exam")
                .success();
        assertThat(textsIn(WORK.resolve("my exam")))
                .containsKey("aries-7-001.log")
                .isEqualTo(textsIn(onLinux));

        assertThat(crashlab("explain", "my exam\\aries-7-001.log").success())
                .isEqualTo(
                        Cli.run("explain", onLinux.resolve("aries-7-001.log")).success());
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aChangedSourceIsBuiltAgainWhichNeedsMaven() throws Exception {
        Cli.write(KIT.resolve("handouts/new.md"), "A new page.");
        assertThat(failure(wine.without("WINEPATH").cmd(WORK, LAUNCHER))).contains("crashlab: mvn was not found");
        assertThat(failure(wine.with("MAVEN_ARGS", "--no-such-option").cmd(WORK, LAUNCHER)))
                .contains("crashlab: the build failed");

        Cli rebuilt = crashlab("--version");
        rebuilt.success();
        assertThat(rebuilt.err()).startsWith(BUILDING);
        byte[] jar = Files.readAllBytes(KIT.resolve("grader/target/crashlab.jar"));
        assertThat(BundledFiles.unzip(BundledFiles.unzip(jar).get("kit/sources.zip"))
                        .keySet())
                .contains("handouts/new.md");

        Files.delete(KIT.resolve("grader/cli/src/main/java/crashlab/cli/Main.java"));
        assertThat(failure(wine.without("WINEPATH").cmd(WORK, LAUNCHER))).contains("crashlab: mvn was not found");
    }

    private static Cli crashlab(String... arguments) throws Exception {
        return wine.cmd(WORK, joined(List.of(LAUNCHER), arguments));
    }

    private static Cli lab(Path project, String... arguments) throws Exception {
        return wine.cmd(project, joined(List.of("java", "-jar", "lab.jar"), arguments));
    }

    private static String[] joined(List<String> program, String... arguments) {
        return Stream.concat(program.stream(), Stream.of(arguments)).toArray(String[]::new);
    }

    private static String failure(Cli run) {
        assertThat(run.exitCode()).as(run.toString()).isEqualTo(1);
        return run.out() + run.err();
    }

    private static boolean isSource(File file) {
        return !List.of("target", ".git").contains(file.getName());
    }

    private static SortedMap<String, String> textsIn(Path folder) throws IOException {
        SortedMap<String, String> texts = new TreeMap<>();
        for (File file : FileUtils.listFiles(folder.toFile(), null, true)) {
            texts.put(folder.relativize(file.toPath()).toString(), Files.readString(file.toPath()));
        }
        return texts;
    }
}
