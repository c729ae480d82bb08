package crashlab.grading.child;

import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.text.ToolException;
import crashlab.replay.wire.ChildMain;
import crashlab.replay.wire.WireIn;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Starts child JVMs. Under root they run as the user {@code nobody}, and where the system allows a mount namespace,
 * the grader's own files are hidden from them. It is safe to share between threads.
 */
public final class ChildLauncher {
    static final String SYSTEM_PATH = "/usr/sbin:/usr/bin:/sbin:/bin";

    private static final String KEEP_ROOT = "CRASHLAB_KEEP_ROOT";
    private static final List<String> JVM_OPTIONS = List.of(
            "-Xmx96m",
            "-Xms40m",
            "-Xmn16m",
            // Page faults are dear, so the heap is touched while the submission compiles, in large pages where there
            // are any.
            "-XX:+AlwaysPreTouch",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-Xss2m",
            "-XX:MaxDirectMemorySize=16m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:CompileThresholdScaling=0.3",
            "-XX:-UsePerfData",
            "-XX:-OmitStackTraceInFastThrow",
            "-Xlog:disable",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Dfile.encoding=UTF-8");
    private static final List<List<String>> AS_NOBODY = List.of(
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "--no-new-privs"),
            List.of("runuser", "-u", "nobody", "--"),
            List.of("sudo", "-n", "-u", "nobody", "--"));
    // Paths are arguments, never part of the script.
    private static final String HIDE_THEN_RUN = """
            while [ "$1" != -- ]; do
              if [ -d "$1" ]; then mount -t tmpfs -o mode=0 none "$1"
              else mount --bind /dev/null "$1"; fi || exit 1
              shift
            done
            shift
            exec "$@"
            """;

    private final Scratch scratch;
    private final Consumer<String> warnings;
    private final boolean isolates;
    private final AtomicInteger firstWay = new AtomicInteger();
    private final AtomicBoolean warned = new AtomicBoolean();
    private final AtomicBoolean warnedOfAMove = new AtomicBoolean();

    /** {@code warnings} hears, once, if a child under root is able to read the grader's secrets. */
    public ChildLauncher(Scratch scratch, Consumer<String> warnings) {
        this(scratch, warnings, !"1".equals(System.getenv(KEEP_ROOT)));
    }

    private ChildLauncher(Scratch scratch, Consumer<String> warnings, boolean isolates) {
        this.scratch = scratch;
        this.warnings = warnings;
        this.isolates = isolates;
    }

    /** For students who run their own code, where there is no secret to keep. */
    public static ChildLauncher withoutIsolation(Scratch scratch) {
        return new ChildLauncher(scratch, warning -> {}, false);
    }

    /** A child that has started and greeted. */
    ChildProcess start() {
        List<List<String>> ways = commands();
        String complaint = "";
        for (int way = firstWay.get(); way < ways.size(); way++) {
            ChildProcess child = null;
            try {
                child = new ChildProcess(ways.get(way), scratch.folder());
                WireIn greeting = child.receive();
                warnAbout(greeting.list(greeting::text));
                firstWay.set(way);
                return child;
            } catch (IOException e) {
                String said = child == null ? String.valueOf(e.getMessage()) : lastWords(child, e);
                complaint = child == null && !complaint.isEmpty() ? complaint : said;
            }
        }
        String advice = dropsRoot()
                ? " The user nobody must be able to run this JDK; or set " + KEEP_ROOT
                        + "=1 to run submissions as root."
                : "";
        throw new ToolException("the JVM for the submission did not start (" + complaint + ")." + advice);
    }

    private List<List<String>> commands() {
        List<String> java = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        java.addAll(JVM_OPTIONS);
        Collections.addAll(java, "-cp", scratch.runnerJar().toString(), ChildMain.class.getName());
        if (!dropsRoot()) {
            return List.of(java);
        }
        java.add(BundledFiles.location().toString());
        List<String> hide = new ArrayList<>(List.of("unshare", "--mount", "sh", "-c", HIDE_THEN_RUN, "sh"));
        secrets().forEach(secret -> hide.add(secret.toString()));
        hide.add("--");
        List<List<String>> ways = new ArrayList<>(List.of(joined(hide, joined(AS_NOBODY.get(0), java))));
        AS_NOBODY.forEach(asNobody -> ways.add(joined(asNobody, java)));
        return ways;
    }

    /** The jar; and if it sits in a checkout, the folders that it was built from. */
    private List<Path> secrets() {
        Path jar = BundledFiles.location();
        for (Path folder = jar.getParent(); folder != null; folder = folder.getParent()) {
            boolean isCheckout =
                    Files.isDirectory(folder.resolve("solution")) || Files.exists(folder.resolve("crashlab.cmd"));
            if (isCheckout && jar.startsWith(folder.resolve("grader"))) {
                return secretsIn(folder);
            }
        }
        return List.of(jar);
    }

    private List<Path> secretsIn(Path checkout) {
        List<Path> folders =
                Stream.of("solution", "tests", "grader").map(checkout::resolve).toList();
        folders.stream()
                .filter(folder -> !Files.isDirectory(folder) && !warnedOfAMove.getAndSet(true))
                .forEach(
                        gone -> warnings.accept(gone + " is gone; if it has moved, it is not hidden from submissions"));
        return joined(folders, List.of(checkout.resolve(".git"))).stream()
                .filter(Files::exists)
                .toList();
    }

    private boolean dropsRoot() {
        return isolates && scratch.ownedByRoot();
    }

    private void warnAbout(List<String> readable) {
        if (!readable.isEmpty() && !warned.getAndSet(true)) {
            warnings.accept("every user can read " + readable.get(0)
                    + ", which holds the solution; run chmod o-rwx on the folder that Crashlab is in");
        }
    }

    private static String lastWords(ChildProcess child, IOException cause) {
        try {
            return cause instanceof EOFException ? child.complaint() : String.valueOf(cause.getMessage());
        } catch (IOException silent) {
            return String.valueOf(cause.getMessage());
        } finally {
            child.kill();
        }
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
