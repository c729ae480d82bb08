package crashlab.grading;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.grading.grade.Grader;
import crashlab.grading.submission.Build;
import crashlab.grading.submission.Upload;
import crashlab.methods.aries.Aries;
import crashlab.replay.explore.Explorer;
import crashlab.replay.report.FailureText;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.scenario.Scenario;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** What the allow-list lets through, and that a crash wipes state wherever it is kept. */
class SandboxTest {
    private static final Grader GRADER = new Grader(warning -> {});
    private static final Scenario EMPTY_REDO = Scenario.parse("test redo\nrestart");

    @AfterAll
    static void close() {
        GRADER.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "System.exit(0);",
                "Runtime.getRuntime().halt(0);",
                "java.util.function.IntConsumer quit = System::exit;",
                "new Thread().start();",
                "java.util.concurrent.Executors.newCachedThreadPool();",
                "java.util.List.of(1).parallelStream().count();",
                "new java.util.ArrayList<Integer>() { { parallelStream(); } };",
                "new java.util.concurrent.ConcurrentHashMap<Lsn, Lsn>().forEachKey(1, key -> {});",
                "new java.util.Timer();",
                "wait();",
                "new ProcessBuilder(\"true\").start();",
                "getClass().getDeclaredFields();",
                "getClass().getClassLoader();",
                "Class.forName(\"x\");",
                "java.lang.invoke.MethodHandles.lookup();",
                "java.util.ServiceLoader.load(Runnable.class);",
                "new java.io.FileOutputStream(\"results.json\");",
                "new java.io.PrintStream(\"results.json\");",
                "new java.util.Formatter(\"results.json\");",
                "java.nio.file.Files.readString(null);",
                "new java.net.Socket();",
                "System.setProperty(\"kept\", \"across the crash\");",
                "System.setOut(null);",
                "java.time.Clock.systemUTC();",
                "java.util.concurrent.ThreadLocalRandom.current();",
                "new java.security.SecureRandom();",
                "new Object() { protected void finalize() { } };",
                "((crashlab.engine.db.ForwardingLog) log).readMaster();",
                "crashlab.replay.sandbox.Hooks.step();"
            })
    void isRefusedWithFileAndLine(String code) {
        Build build = build(Submission.redoStartingWith("try { " + code + " } catch (Exception e) { }"));

        assertThat(build.problems().get("redo")).contains("allowed-java", Submission.redoLine() + " uses ");
        assertThat(build.program().classes())
                .anySatisfy((name, stripped) -> assertThat(methodsOf(stripped))
                        .hasSizeLessThan(methodsOf(build.classes().get(name)).size()));
    }

    private static List<?> methodsOf(byte[] bytecode) {
        ClassNode type = new ClassNode();
        new ClassReader(bytecode).accept(type, 0);
        return type.methods;
    }

    @Test
    void ordinaryJavaRuns() {
        Build build = build(Submission.redoStartingWith("Ordinary.use(log);").with("Ordinary.java", """
                package crashlab.aries;
                import java.io.*; import java.nio.*; import java.util.*; import java.util.stream.*;
                import crashlab.engine.log.*;
                final class Ordinary {
                    sealed interface Shape permits Dot {}
                    record Dot(int x, List<String> tags) implements Shape {}
                    enum Colour { RED { int weight() { return 1; } }, BLUE; int weight() { return 2; } }
                    static final class Oops extends RuntimeException {}
                    static final boolean DEBUG = Boolean.getBoolean("debug") || System.getenv("DEBUG") != null;
                    static final java.util.logging.Logger LOGGER = java.util.logging.Logger.getLogger("mine");
                    static synchronized void use(LogManager log) {
                        Dot dot = new Dot(1, List.of("a"));
                        System.out.printf("%s %d%n", dot, dot.hashCode());
                        Map<Colour, int[]> byColour = new EnumMap<>(Colour.class);
                        byColour.put(Colour.valueOf("RED"), new int[][] {{1}}[0].clone());
                        assert switch (Colour.BLUE) { case RED -> false; case BLUE -> true; };
                        switch (dot.getClass().getSimpleName()) { case "Dot": break; default: throw new Oops(); }
                        StreamSupport.stream(log.scanFrom(log.readMaster()).spliterator(), true)
                            .collect(Collectors.groupingBy(LogEntry::lsn, TreeMap::new, Collectors.counting()));
                        try (DataOutputStream out = new DataOutputStream(new ByteArrayOutputStream())) {
                            out.write(ByteBuffer.allocate(8).order(ByteOrder.BIG_ENDIAN).putLong(1).array());
                        } catch (IOException e) { e.printStackTrace(); throw new UncheckedIOException(e); }
                        new java.util.concurrent.ConcurrentHashMap<String, Object>().merge("a", 1, (a, b) -> a);
                        new java.util.concurrent.atomic.AtomicLong(new Random(1).nextInt(5)).incrementAndGet();
                        LOGGER.fine(String.format(Locale.ROOT, "%s", "x".matches("\\\\w") ? Set.of(1, 2) : Map.of()));
                    }
                }
                """));

        assertThat(build.problems()).doesNotContainKey("redo");
        assertThat(explorer(build).replay(EMPTY_REDO).map(FailureText::full)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Kept { static int runs; static int next() { return ++runs; } }",
                "class Kept { static final int[] RUNS = {0}; static int next() { return ++RUNS[0]; } }",
                "class Kept { static int[] runs = Own.RUNS; static int next() { return ++runs[0]; }"
                        + " static class Own { static final int[] RUNS = {0}; } }",
                "interface Kept { int[] RUNS = {0}; static int next() { return ++RUNS[0]; } }",
                "enum Kept { ONLY; int runs; static int next() { return ++ONLY.runs; } }",
                "enum Kept { ONLY; int runs; static int next() { return ++values()[0].runs; } }",
                "enum Kept { ONLY; int runs; static int next() { return ++valueOf(\"ONLY\").runs; } }",
                "enum Kept { IT; int runs; static int next() { return switch (IT) { case IT -> ++IT.runs; }; } }",
                "class Kept { interface Own { int[] RUNS = {0}; } static int next() { return ++Own.RUNS[0]; } }",
                "enum Kept { ONLY { int runs; int add() { return ++runs; } };"
                        + " abstract int add(); static int next() { return ONLY.add(); } }"
            })
    void noStaticStateOutlivesACrash(String holder) {
        Explorer explorer = explorer(build(Submission.redoStartingWith(
                        "if (Kept.next() != 1 || Kept.next() != 2) { throw new IllegalStateException(); }")
                .with("Kept.java", "package crashlab.aries; " + holder)));

        for (int run = 0; run < 3; run++) {
            assertThat(explorer.replay(EMPTY_REDO).map(FailureText::full)).isEmpty();
        }
    }

    @Test
    void aFailingInitialiserIsReportedTheSameEachTime() {
        Explorer explorer = explorer(build(Submission.redoStartingWith("int x = Broken.value;")
                .with(
                        "Broken.java",
                        "package crashlab.aries; class Broken { static int zero; static int value = 1 / zero; }")));

        for (int run = 0; run < 2; run++) {
            assertThat(explorer.replay(EMPTY_REDO).orElseThrow().finding().actual())
                    .contains("ArithmeticException", "Broken.java:1");
        }
    }

    private static Build build(Submission submission) {
        return GRADER.build(Upload.of(submission.files()), Fixtures.defaults(Fixtures.ARIES));
    }

    private static Explorer explorer(Build build) {
        return new Explorer(new Aries(), new LocalRunner(new Aries(), Sandbox.of(build.program())));
    }
}
