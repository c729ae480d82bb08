package crashlab.grading.child;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.grading.Graded;
import crashlab.grading.Submission;
import crashlab.grading.grade.Grader;
import crashlab.grading.submission.Upload;
import crashlab.methods.aries.Aries;
import crashlab.replay.explore.Explorer;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.ToolException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the machine does to the grader costs a student nothing. The only processes signalled are this test's own. */
@EnabledOnOs(OS.LINUX)
class MachineFaultsIT {
    private static final Scenario REDO = Scenario.parse("test redo\nrestart");

    @TempDir
    Path folder;

    @Test
    void aChildThatIsKilledOrFallsSilentIsReplaced() throws Exception {
        try (Scratch scratch = Scratch.create();
                Grader grader = new Grader(warning -> {});
                ChildRunner runner = new ChildRunner(
                        ChildLauncher.withoutIsolation(scratch), new Aries(), 6, Duration.ofSeconds(3))) {
            runner.load(grader.build(Upload.of(Submission.of("Redo").files()), Fixtures.defaults(Fixtures.ARIES))
                    .program());
            Explorer explorer = new Explorer(new Aries(), runner);
            for (String signal : List.of("-KILL", "-KILL", "-KILL", "-STOP")) {
                assertThat(explorer.replay(REDO)).isEmpty();
                long pid = children().findFirst().orElseThrow().pid();
                assertThat(new ProcessBuilder("sh", "-c", "kill " + signal + " " + pid)
                                .start()
                                .waitFor())
                        .isZero();
            }

            assertThat(explorer.replay(REDO)).isEmpty();
            // The coverage that those children had gathered is lost, and must not pass for none.
            assertThatThrownBy(runner::probes).isInstanceOf(ToolException.class);
        }
    }

    @Test
    void whileEveryChildIsKilledThereIsNoGradeAndNoneIsKept() throws IOException {
        Submission.of("Redo").writeTo(folder.resolve("class/ann"));
        Object[] command = {"grade-all", folder.resolve("class"), "--out", folder.resolve("out"), "--course", course()};

        CompletableFuture<Cli> run = CompletableFuture.supplyAsync(() -> Cli.run(command));
        while (!run.isDone()) {
            children().forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
        }

        assertThat(run.join().exitCode()).isEqualTo(1);
        assertThat(folder.resolve("out/gradebook.csv")).content(UTF_8).containsPattern("ann,,,,10,,.?not graded");
        Cli.run(command).success();
        assertThat(folder.resolve("out/gradebook.csv")).content(UTF_8).contains("ann,,,10,");
    }

    @Test
    @LongRun
    void aGraderThatRunsOutOfMemoryGivesNoGrade() throws Exception {
        String big = "class Big { "
                + "int[] f%d = {1, 2, 3, 4, 5, 6, 7, 8};"
                        .repeat(20_000)
                        .formatted(Stream.iterate(0, n -> n + 1).limit(20_000).toArray())
                + "}";
        Path work = Submission.of("Redo").with("Big.java", big).writeTo(folder.resolve("work"));

        JsonNode results = grade(Path.of(System.getProperty("java.home")), "-Xmx24m", work, 1);

        assertThat(results.at("/extra_data/graded").asBoolean(true)).isFalse();
    }

    @Test
    @LongRun
    void atTheDeadlineWhatIsDoneIsReported() throws IOException {
        Path deep = Cli.write(folder.resolve("deep.yml"), "depth: 8");
        Graded graded = Graded.of(Submission.whole(), folder, "--course", deep.toString(), "--deadline", "6");

        assertThat(graded.exitCode()).isEqualTo(1);
        assertThat(graded.notes()).contains("stopped after 6 s", "not your grade");
        assertThat(graded.json().at("/extra_data/graded").asBoolean(true)).isFalse();
        assertThat(graded.json().get("score").isNumber()).isTrue();
        assertThat(graded.feedback("crash")).contains("did not run");
    }

    @Test
    @LongRun
    void withoutTheManagementLibrariesALockThatBlocksIsGraded() throws Exception {
        Path work = Submission.redoStartingWith("var lock = new java.util.concurrent.locks.ReentrantReadWriteLock();"
                        + " if (dirtyPages.snapshot().size() == 3) { lock.readLock().lock();"
                        + " lock.writeLock().lock(); }")
                .writeTo(folder.resolve("work"));

        JsonNode results = grade(jdkWithoutManagement(), "-Xmx256m", work, 0);

        assertThat(results.get("score").asDouble()).isStrictlyBetween(0.0, 10.0);
        assertThat(results.toString()).contains("did not return", Submission.redoLine());
    }

    /** JUnit would warn of each link as it deletes it. */
    @AfterEach
    void removeLinks() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path link : all.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private JsonNode grade(Path jdk, String heap, Path work, int exitCode) throws Exception {
        Path results = folder.resolve("results.json");
        ProcessBuilder builder = new ProcessBuilder(
                jdk.resolve("bin/java").toString(),
                heap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Fixtures.JAR.toString(),
                "grade",
                work.toString(),
                "--course",
                course().toString(),
                "--results",
                results.toString(),
                "--deadline",
                "60");
        builder.environment().put("CRASHLAB_KEEP_ROOT", "1");
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
        return new ObjectMapper().readTree(results.toFile());
    }

    /** The launcher finds its home by the real paths of its own files, so those are copies, and the rest links. */
    private Path jdkWithoutManagement() throws IOException {
        Path home = Path.of(System.getProperty("java.home"));
        try (Stream<Path> all = Files.walk(home)) {
            for (Path file : all.filter(each -> !each.getFileName().toString().startsWith("libmanagement"))
                    .toList()) {
                Path copy = folder.resolve("jdk").resolve(home.relativize(file));
                if (Files.isDirectory(file) && !Files.isSymbolicLink(file)) {
                    Files.createDirectories(copy);
                } else if (file.toString().matches(".*(/bin/java|\\.so)")) {
                    Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
                } else {
                    Files.createSymbolicLink(copy, file);
                }
            }
        }
        return folder.resolve("jdk");
    }

    private Path course() throws IOException {
        return Cli.write(folder.resolve("course.yml"), Cli.QUICK_COURSE);
    }

    private static Stream<ProcessHandle> children() {
        return ProcessHandle.current()
                .descendants()
                .filter(child -> child.info().commandLine().orElse("").contains("ChildMain"));
    }
}
