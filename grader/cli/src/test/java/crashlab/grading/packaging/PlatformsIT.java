package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.grading.Submission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, copied out of the checkout, and each package's own entry script in its platform's layout. */
@DisabledOnOs(OS.WINDOWS)
class PlatformsIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    static Path scratch;

    private static Path course;

    @BeforeAll
    static void install() throws IOException {
        course = Files.createDirectory(scratch.resolve("my course"));
        Files.copy(Fixtures.JAR, course.resolve("crashlab.jar"));

        Cli.write(course.resolve("more tests/one.log"), "10 UPDATE T1 P1 a 0 5\n20 COMMIT T1\n");
        Cli.write(
                course.resolve("crashlab.yml"),
                Cli.QUICK_COURSE.replace("crash: 0", "crash: 0, extra: 2") + "tests: more tests\n");
    }

    @Test
    void gradescope() throws Exception {
        Path root = scratch.resolve("auto grader");
        unpack("gradescope", root.resolve("source"));
        Files.copy(
                root.resolve("source/run_autograder"),
                root.resolve("run_autograder"),
                StandardCopyOption.COPY_ATTRIBUTES);
        Path results = root.resolve("results/results.json");
        List<JsonNode> graded = new ArrayList<>();
        for (Submission submission : List.of(new Submission(), Cli.buggyRedo(), Submission.of("Redo"))) {
            submission.writeTo(root.resolve("submission"));
            run(root, 0, "./run_autograder");
            graded.add(JSON.readTree(results.toFile()));
        }

        assertThat(graded.get(0).get("score").asDouble()).isZero();
        assertThat(graded.get(0).get("output").asText()).contains("AriesRedo.java is missing");
        assertThat(graded.get(1).get("score").asDouble()).isLessThan(12);
        assertThat(graded.get(1).toString()).contains("Rule broken: redo-page-lsn");
        assertThat(graded.get(2).get("score").asDouble()).isEqualTo(12);
        for (String closed : List.of("source", "results")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(root.resolve(closed))))
                    .endsWith("---");
        }
        run(root, 0, "bash", "-n", "source/setup.sh");

        assertThat(root.resolve("source/deadline")).hasContent("510");
        Files.delete(root.resolve("source/crashlab.yml"));
        run(root, 0, "./run_autograder");
        assertThat(JSON.readTree(results.toFile()).get("output").asText())
                .contains("set up wrongly", "crashlab.yml", "not your grade");

        Files.writeString(root.resolve("source/crashlab.jar"), "a JVM that never gets going");
        run(root, 0, "./run_autograder");
        assertThat(JSON.readTree(results.toFile()).get("output").asText()).contains("stopped before it finished");
    }

    @Test
    @LongRun
    void prairieLearn() throws Exception {
        assertThat(unpack("prairielearn", scratch.resolve("repository"))).doesNotContain("time limit");
        Path root = Files.move(scratch.resolve("repository/questions/crashlab-aries"), scratch.resolve("grade"));
        JsonNode entry = JSON.readTree(root.resolve("info.json").toFile()).at("/externalGradingOptions/entrypoint");
        List<JsonNode> graded = new ArrayList<>();
        for (Submission submission : List.of(new Submission(), Cli.subtleRedo(), Submission.of("Redo"))) {
            Files.write(
                    Files.createDirectories(root.resolve("student")).resolve("submission.zip"),
                    Archives.zip(submission.files()));
            run(scratch, 0, entry.get(0).asText(), scratch + entry.get(1).asText());
            graded.add(JSON.readTree(root.resolve("results/results.json").toFile()));
        }

        assertThat(graded.get(0).get("gradable").asBoolean(true)).isFalse();
        assertThat(graded.get(0).get("format_errors").get(0).asText()).contains("AriesRedo.java is missing");
        assertThat(graded.get(1).get("score").asDouble()).isStrictlyBetween(0.0, 1.0);
        assertThat(graded.get(1).toString()).doesNotContain("Rule broken");
        assertThat(graded.get(2).get("score").asDouble()).isEqualTo(1);
        assertThat(graded.get(2).get("tests"))
                .isNotEmpty()
                .allMatch(test -> test.get("points").equals(test.get("max_points")));
    }

    @Test
    void aGreaterDepthGetsTheLongestTimeLimitAndAWarning() throws Exception {
        Files.writeString(course.resolve("deep.yml"), "depth: 7");

        assertThat(unpack("prairielearn", scratch.resolve("deep"), "--course", "deep.yml"))
                .contains("at depth 7", "time limit");
        assertThat(JSON.readTree(scratch.resolve("deep/questions/crashlab-aries/info.json")
                                .toFile())
                        .at("/externalGradingOptions/timeout")
                        .asInt())
                .isEqualTo(600);
    }

    @Test
    @LongRun
    void autolab() throws Exception {
        assumeTrue(
                System.getenv("CRASHLAB_REQUIRE_TOOLS") != null
                        || run(scratch, 0, "sh", "-c", "command -v make || true")
                                .contains("make"),
                "make is not on the PATH, so this test is skipped");
        Path root = scratch.resolve("autolab");
        unpack("autolab", root);
        Files.move(root.resolve("autograde-Makefile"), root.resolve("Makefile"));
        List<String> printed = new ArrayList<>();
        for (Submission submission : List.of(new Submission(), Cli.buggyRedo(), Submission.of("Redo"))) {
            Files.write(root.resolve("submission.zip"), Archives.zip(submission.files()));
            printed.add(run(root, 0, "make").strip());
        }

        assertThat(printed.get(0))
                .startsWith("Grading has begun.")
                .contains("AriesRedo.java is missing")
                .endsWith("\n{\"scores\":{\"redo\":0,\"extra\":0}}");
        assertThat(printed.get(1)).contains("Rule broken: redo-page-lsn").endsWith(",\"extra\":0}}");
        assertThat(printed.get(2)).endsWith("\n{\"scores\":{\"redo\":10,\"extra\":2}}");
    }

    @Test
    @LongRun
    void anEarlierPackageIsReplaced() throws Exception {
        String[] command = {
            JAVA, "-XX:TieredStopAtLevel=1", "-jar", "crashlab.jar", "package", "starter", "--out", "starter.zip"
        };

        assertThat(run(course, 0, command)).contains("Wrote starter.zip");
        assertThat(run(course, 0, command)).contains("Replaced starter.zip");
    }

    @Test
    void withoutACompilerItAsksForAJdk() throws Exception {
        assertThat(run(
                        scratch,
                        1,
                        JAVA,
                        "--limit-modules",
                        "java.se",
                        "-jar",
                        course.resolve("crashlab.jar").toString(),
                        "grade",
                        "solution"))
                .contains("needs a JDK")
                .doesNotContain("Exception");
    }

    private static String unpack(String what, Path into, String... more) throws Exception {
        String printed = run(
                course,
                0,
                Stream.concat(
                                Stream.of(
                                        JAVA,
                                        "-XX:TieredStopAtLevel=1",
                                        "-jar",
                                        "crashlab.jar",
                                        "package",
                                        what,
                                        "--out",
                                        what + ".zip"),
                                Stream.of(more))
                        .toArray(String[]::new));
        try (ZipFile zip =
                ZipFile.builder().setPath(course.resolve(what + ".zip")).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path file = into.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
                file.toFile().setExecutable((entry.getUnixMode() & 1) != 0, false);
            }
        }
        return printed;
    }

    private static String run(Path folder, int exitCode, String... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
        return output;
    }
}
