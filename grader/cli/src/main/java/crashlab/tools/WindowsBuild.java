package crashlab.tools;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds the jar if it is missing or a source has changed, by the same rules as {@code ./crashlab}. A batch file cannot
 * compare the times of files, so {@code crashlab.cmd} runs this in the checkout. It runs as a source file before
 * anything is built, and may use only the JDK.
 */
public final class WindowsBuild {
    /** Not 1, which is how Java says that it could not run this file. */
    private static final int FAILED = 3;

    private static final List<String> SOURCES =
            List.of("pom.xml", "config", "skeleton", "solution", "tests", "grader", "handouts");
    private static final Path JAR = Path.of("grader/target/crashlab.jar");
    private static final Path STAMP = Path.of("grader/target/crashlab.built");
    private static final Path NEXT_STAMP = Path.of("grader/target/crashlab.built.next");
    private static final Path LOCK = Path.of("grader/target/crashlab.lock");

    private WindowsBuild() {}

    public static void main(String[] arguments) throws InterruptedException {
        String home = Path.of("").toAbsolutePath().toString();
        requireUsableByJava(home);
        try {
            if (isCurrent()) {
                return;
            }
            if (!isMavenOnPath()) {
                fail("mvn was not found; the first run needs Maven 3.8 or later");
            }
            Files.createDirectories(Path.of("grader/target"));
            // Two first runs at once would build over each other.
            try (FileChannel lock = FileChannel.open(LOCK, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                if (!isCurrent()) {
                    build();
                }
            }
        } catch (IOException e) {
            fail("it could not be built in " + home + ": " + e);
        }
    }

    private static void requireUsableByJava(String home) {
        if ((home + "\\").contains("!\\")) {
            fail("Java cannot read a jar under a folder whose name ends in '!'; move Crashlab out of " + home);
        }
        // java.exe gets its arguments in the system's code page.
        if (!Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode(home)) {
            fail("Java cannot open a jar whose path has letters outside this system's code page; move Crashlab out of "
                    + home);
        }
    }

    private static boolean isCurrent() {
        long built = STAMP.toFile().lastModified();
        return Files.exists(JAR) && SOURCES.stream().map(File::new).noneMatch(source -> hasChanged(source, built));
    }

    private static boolean hasChanged(File source, long built) {
        File[] inside = source.listFiles(file -> !file.getName().equals("target"));
        // Only its folder's time shows that a source was deleted. Outside src, the build itself changes that time.
        boolean timeCounts = inside == null || source.getPath().contains("\\src\\");
        return (timeCounts && source.lastModified() > built)
                || (inside != null && Stream.of(inside).anyMatch(file -> hasChanged(file, built)));
    }

    private static boolean isMavenOnPath() {
        String path = System.getenv("PATH");
        return path != null
                && Stream.of(path.replace("\"", "").split(";", -1))
                        .flatMap(folder ->
                                Stream.of("mvn.cmd", "mvn.bat", "mvn.exe").map(name -> new File(folder, name)))
                        .anyMatch(File::isFile);
    }

    private static void build() throws IOException, InterruptedException {
        System.err.println("crashlab: building; the first time takes a minute or two");
        // Its time is the build's start, so that an edit during the build is seen afterwards.
        Files.deleteIfExists(NEXT_STAMP);
        Files.createFile(NEXT_STAMP);
        Process maven = new ProcessBuilder("cmd", "/c", "mvn -B -q -Dquick -Dmaven.test.skip package")
                .redirectErrorStream(true)
                .start();
        maven.getOutputStream().close();
        maven.getInputStream().transferTo(System.err);
        if (maven.waitFor() != 0) {
            fail("the build failed; it needs a JDK, version 17 or later, and Maven 3.8 or later");
        }
        Files.move(NEXT_STAMP, STAMP, StandardCopyOption.REPLACE_EXISTING);
    }

    private static void fail(String why) {
        System.err.println("crashlab: " + why);
        System.exit(FAILED);
    }
}
