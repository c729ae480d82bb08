package crashlab.grading.child;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import crashlab.Fixtures;
import crashlab.methods.aries.Aries;
import crashlab.replay.explore.Explorer;
import crashlab.replay.junit.Thoroughness;
import crashlab.replay.sandbox.Program;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.ToolException;
import crashlab.replay.wire.ChildMain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The second line of defence: code that had got past the allow-list would still find nothing to read or write. */
class IsolationTest {
    @TempDir
    Path folder;

    @Test
    void theChildsClassesHoldNoSolutionAndNoHiddenTest() throws IOException {
        try (Scratch scratch = Scratch.create();
                ZipFile jar = new ZipFile(scratch.runnerJar().toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .allMatch(name -> name.matches("(crashlab/(engine|replay|methods)|org/jspecify)/.*"));
        }
    }

    @Test
    void underRootTheChildIsNobodyAndCannotTouchTheGradersFiles() throws IOException {
        Path results = Files.writeString(folder.resolve("results.json"), "{}");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path secret = Files.writeString(folder.resolve("solution"), "secret");
        Files.setPosixFilePermissions(secret, PosixFilePermissions.fromString("rw-r-----"));
        try (Scratch scratch = Scratch.create()) {
            assumeTrue(scratch.ownedByRoot(), "only root can switch users");
            String report = runUnchecked(scratch, """
                    throw new Error(System.getProperty("user.name")
                        + " writes=" + new java.io.File("%s").canWrite()
                        + " reads=" + new java.io.File("%s").canRead()
                        + " scratch=" + new java.io.File(".").canWrite()
                        + " home=" + System.getenv("HOME"));
                    """.formatted(results, secret));

            assertThat(report)
                    .contains("nobody writes=false reads=false scratch=false")
                    .doesNotContain("home=/root");
        }
    }

    @Test
    void underRootAMountNamespaceHidesTheCheckoutWhateverItsPermissions() throws Exception {
        try (Scratch scratch = Scratch.create()) {
            assumeTrue(
                    scratch.ownedByRoot()
                            && new ProcessBuilder("sh", "-c", "unshare --mount true")
                                            .start()
                                            .waitFor()
                                    == 0,
                    "no mount namespaces here");
            List<Path> secrets = Stream.of("solution/aries", "tests/src", "grader/cli/target/classes/kit/sources.zip")
                    .map(Fixtures.PROJECT::resolve)
                    .toList();
            assertThat(secrets).allMatch(Files::exists);

            String report = runUnchecked(
                    scratch,
                    secrets.stream()
                            .map(secret -> " + new java.io.File(\"" + secret + "\").exists() + ' '")
                            .collect(joining("", "throw new Error(\"seen: \"", ");")));

            assertThat(report).contains("seen: false false false");
        }
    }

    @Test
    void aChildThatKeepsDyingIsTheSubmissionsFaultOnlyIfItsHeapWasFull() throws IOException {
        try (Scratch scratch = Scratch.create()) {
            assertThatThrownBy(() -> runUnchecked(scratch, "Runtime.getRuntime().halt(137);"))
                    .isInstanceOf(ToolException.class)
                    .hasMessageContaining("was killed");
            assertThat(runUnchecked(scratch, "Runtime.getRuntime().halt(" + ChildMain.HEAP_FULL + ");"))
                    .contains("filled the memory");
        }
    }

    /** Runs a redo whose bytecode was never inspected, and returns what it throws. */
    private String runUnchecked(Scratch scratch, String body) throws IOException {
        Path source = Files.writeString(folder.resolve("AriesRedo.java"), """
                package crashlab.aries;
                import crashlab.engine.recovery.*;
                public record AriesRedo(RecoveryContext context) implements RedoPass { public void redo() { %s } }
                """.formatted(body));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", scratch.runnerJar().toString(), source.toString()))
                .isZero();
        try (ChildRunner runner =
                new ChildRunner(new ChildLauncher(scratch, warning -> {}), new Aries(), Thoroughness.DEFAULT.depth())) {
            runner.load(new Program(
                    Map.of("crashlab.aries.AriesRedo", Files.readAllBytes(folder.resolve("AriesRedo.class"))), false));
            return new Explorer(new Aries(), runner)
                    .replay(Scenario.parse("test redo\nrestart"))
                    .orElseThrow()
                    .finding()
                    .actual();
        }
    }
}
