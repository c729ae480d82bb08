package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.grading.Graded;
import crashlab.grading.Submission;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.course.Overrides;
import crashlab.grading.grade.GradeOptions;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.junit.SubmissionUnderTest;
import crashlab.replay.text.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Starters as students get them, in a path with spaces. */
@DisabledOnOs(OS.WINDOWS)
class StarterIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path scratch;

    private Path project;

    /** One of each family in every build. */
    static Stream<String> names() {
        return LongRun.IS_ON ? Fixtures.CATALOG.names().stream() : Stream.of("aries", "undo-only");
    }

    @ParameterizedTest
    @MethodSource("names")
    void itHoldsOnlyItsOwnMethodAndPassesWithTheSolution(String name) throws Exception {
        SortedMap<String, byte[]> jar = unpack("assignment: " + name + "\nwith: [style, scenarios]");
        String own = Fixtures.method(name).getClass().getPackageName().replace('.', '/');
        String shared = Fixtures.method(name) instanceof ClassicMethod ? "|crashlab/methods/classic" : "";
        assertThat(jar.keySet())
                .filteredOn(path -> path.startsWith("crashlab/methods/"))
                .allMatch(path -> path.matches("(" + own + shared + ")/.*"));
        assertThat(jar.keySet()).noneMatch(path -> path.matches(".*/(Grader|BugExposure|CourseFile).class"));
        assertThat(javac()).isZero();

        BundledFiles.filesUnder("solution/" + name + "/")
                .forEach((path, content) ->
                        AtomicFile.write(project.resolve(path.substring("solution/".length())), content));
        assertThat(lab(0))
                .containsPattern("style +pass +5/5")
                .containsPattern("scenarios +pass +2/2")
                .containsPattern("scenarios +server +\\?/3")
                .doesNotContain("FAIL", "Warning", "SLF4J");
        if (Fixtures.method(name).bankDemo().isPresent()) {
            assertThat(lab(0, "bank", "2")).contains("The books were right");
        }
        if (LongRun.IS_ON) {
            assertThat(maven(0, "test")).contains("Tests passed: ", "style 1/1");
        }
    }

    @Test
    void mavenBuildsItAloneAndSaysWhereToStart() throws Exception {
        unpack("points: {style: 0, scenarios: 0}");
        Path redo = project.resolve(Submission.FOLDER + "AriesRedo.java");
        Files.writeString(
                redo,
                Files.readString(redo)
                        .replace("public void redo() {", "public void redo(){ java.util.List raw=null; int UNUSED;"));
        Submission.of("LogManager").edit("LogManager", "device.sync();", "").writeTo(project);

        assertThat(maven(1, "test"))
                .contains("Not implemented yet: AriesForward.", "Work on 1.0")
                .containsOnlyOnce("Expected:")
                .doesNotContain("BankDemoTest");
    }

    @Test
    @LongRun
    void mavenNamesTheFirstStubAndRefusesForbiddenCode() throws Exception {
        unpack("seed: 1");
        assertThat(maven(1, "test", "-Dgroups=log"))
                .contains("Not implemented yet: AriesLogManager.append", "Work on 1.01");

        Submission.whole().writeTo(project);
        Submission.redoStartingWith("new Thread();").writeTo(project);
        assertThat(maven(1, "test", "-pl", "aries", "-am", "-Dtest=ReplayTest"))
                .contains(Submission.redoLine() + " uses java.lang.Thread");
    }

    @Test
    @LongRun
    void mavenGivesTheSameVerdictsBehindAMirrorOfEverything() throws Exception {
        SortedMap<String, byte[]> jar =
                unpack("write: [redo]\npoints: {crash: 0, scenarios: 0}\nwinner-end: after-redo\nwaive: [undo-order]");
        assertThat(new String(jar.get(SubmissionUnderTest.WAIVED), UTF_8)).isEqualTo("undo-order\nwinner-end\n");
        Submission.of("Redo")
                .edit("Redo", "page.setPageLsn(lsn);", "page.setPageLsn(lsn);;")
                .writeTo(project);

        assertThat(lab(1)).contains("[EmptyStatement]", "Points: 8.5 of 9.").doesNotContain("Warning", "crash ");
        assertThat(maven(1, "test")).contains("Tests passed: redo 4/4, style 0/1", "[EmptyStatement]");
        assertThat(maven(1, "test", "-Dgroups=undo")).contains("No tests were executed");
        assertThat(maven(1, "-Pstyle", "validate")).contains("EmptyStatement", "1 Checkstyle violation");
        assertThat(lab(2, "undo")).contains("The sections are: redo, style, scenarios.");

        lab(0, "submit");
        Graded graded = Graded.of(project.resolve("submission.zip"), scratch, "--course", course().toString());
        assertThat(graded.out())
                .contains("[EmptyStatement]", "Score: 16.5 / 17")
                .doesNotContain("Warning");
    }

    @Test
    @LongRun
    void aFailureIsTracedAndPrintsAreMutedInBulk() throws Exception {
        unpack("seed: 987654321");
        assertThat(lab(1, "log")).contains("Next: write AriesLogManager.append;");
        Submission.whole()
                .edit("Redo", "page.setPageLsn(lsn);", "")
                .edit("Forward", "log.flush(commit);", "log.flush(commit); new Error(\"loud\").printStackTrace();")
                .writeTo(project);

        String screen = lab(1, "trace");
        assertThat(screen.lines()).hasSizeLessThanOrEqualTo(60);
        assertThat(screen)
                .contains("===== 4.01", "Next: fix your code for 4.01")
                .doesNotContain("\u001b");
        assertThat(project.resolve("target/trace.html")).content().contains("redo-page-lsn");
        assertThat(lab(1, "replay", "target/failure.scenario")).contains("Rule broken: redo-page-lsn");
        assertThat(lab(1, "replay", "example"))
                .contains("java.lang.Error: loud")
                .doesNotContain("reflect");

        Cli.write(project.resolve("aries/scenarios/sound.scenario"), "test forward\nT1 commit\n");
        assertThat(lab(0, "trace", "sound")).contains("target/trace.html");
        assertThat(project.resolve("target/trace.html")).content().contains("No rule is broken");

        Cli.write(project.resolve(Submission.FOLDER + "AriesUndo.java"), "class");
        assertThat(lab(1, "submit")).contains("Wrote these", "some of it will earn nothing");
    }

    private Path course() {
        return scratch.resolve("crashlab.yml");
    }

    /** Returns the files of its jar. */
    private SortedMap<String, byte[]> unpack(String course) throws IOException {
        GradeOptions options = Fixtures.course(Cli.write(course(), course), Overrides.NONE);
        byte[] kit = Files.readAllBytes(Fixtures.JAR);
        Starter.files(options, () -> kit)
                .forEach((path, content) ->
                        AtomicFile.write(scratch.resolve("my work").resolve(path), content));
        project = scratch.resolve("my work").resolve(options.assignment().name() + "-lab");
        return BundledFiles.unzip(Files.readAllBytes(project.resolve("lab.jar")));
    }

    /** All sources against the jar alone, as an IDE compiles them. */
    private int javac() throws IOException {
        try (Stream<Path> files = Files.walk(project)) {
            Stream<String> flags = Stream.of(
                    "-proc:none",
                    "-nowarn",
                    "-d",
                    scratch.resolve("classes").toString(),
                    "-cp",
                    project.resolve("lab.jar").toString());
            return ToolProvider.getSystemJavaCompiler()
                    .run(
                            null,
                            null,
                            null,
                            Stream.concat(flags, files.map(Path::toString).filter(file -> file.endsWith(".java")))
                                    .toArray(String[]::new));
        }
    }

    private String lab(int exitCode, String... arguments) throws Exception {
        return run(exitCode, List.of(JAVA, "-XX:TieredStopAtLevel=1", "-jar", "lab.jar"), arguments);
    }

    /** Its own repository starts empty, and the mirror serves what this build has downloaded. */
    private String maven(int exitCode, String... arguments) throws Exception {
        Path settings = Cli.write(scratch.resolve("settings.xml"), """
                <settings>
                  <localRepository>%s</localRepository>
                  <mirrors><mirror><id>campus</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
                </settings>
                """.formatted(
                        scratch.resolve("repository"),
                        Path.of(System.getProperty("localRepository")).toUri()));
        return run(
                exitCode, List.of("mvn", "-B", "-q", "-s", settings.toString(), "-gs", settings.toString()), arguments);
    }

    private String run(int exitCode, List<String> program, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS"));
        builder.environment().putAll(Map.of("BROWSER", "true"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
        return output;
    }
}
