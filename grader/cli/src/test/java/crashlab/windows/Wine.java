package crashlab.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A new Windows, as Wine plays it, with a JDK and Maven for Windows. All of it lies in {@code target/windows}. */
final class Wine {
    static final String JAVA_HOME = "C:\\Program Files (x86)\\jdk";

    private static final Path FOLDER = Path.of("target/windows").toAbsolutePath();
    private static final Path PREFIX = FOLDER.resolve("prefix");
    static final Path DRIVE_C = PREFIX.resolve("drive_c");

    private static final Map<String, String> HOST = Map.of(
            "PATH",
            System.getenv("PATH"),
            "HOME",
            FOLDER.toString(),
            "LC_ALL",
            "C.UTF-8",
            "WINEPREFIX",
            PREFIX.toString(),
            "WINEDEBUG",
            "-all",
            // Wine would offer to download Mono and Gecko, and add menu entries.
            "WINEDLLOVERRIDES",
            "mscoree,mshtml,winemenubuilder.exe=");

    /** Maven would not use what came from a mirror that it does not know. */
    private static final String ANY_ORIGIN = "-Daether.enhancedLocalRepository.trackingFilename=none";

    private final Map<String, String> variables;

    private Wine(Map<String, String> variables) {
        this.variables = variables;
    }

    static Wine start() throws Exception {
        Stream.of("wine", "wineserver", "script").forEach(Wine::require);
        Path jdk = windowsJdk();
        Path maven = onlyFile(FOLDER.resolve("maven"), "apache-maven-.*");
        stop();
        Files.createDirectories(PREFIX);
        // Without a server that stays, Wine boots again for each command.
        run(HOST, FOLDER, "wineserver", "-p120").success();
        run(HOST, FOLDER, "wine", "wineboot", "--init").success();
        Files.createSymbolicLink(
                Files.createDirectories(DRIVE_C.resolve("Program Files (x86)")).resolve("jdk"), jdk);
        Files.createSymbolicLink(DRIVE_C.resolve("maven"), maven);
        Files.createSymbolicLink(DRIVE_C.resolve("repository"), Path.of(System.getProperty("localRepository")));
        Path boot = onlyFile(maven.resolve("boot"), ".*\\.jar").getFileName();
        return new Wine(HOST)
                .with("JAVA_HOME", JAVA_HOME)
                .with("WINEPATH", "C:\\maven\\bin;" + JAVA_HOME + "\\bin")
                // The build that runs this test has downloaded all that is needed.
                .with("MAVEN_ARGS", "-o -Dmaven.repo.local=C:\\repository " + ANY_ORIGIN)
                // mvn.cmd looks for this jar with a pattern that Wine's cmd does not expand.
                .with("CLASSWORLDS_JAR", "C:\\maven\\boot\\" + boot);
    }

    /** The prefix is deleted, since it is large and holds a link to the root folder. */
    static void stop() throws Exception {
        if (Files.exists(PREFIX)) {
            run(HOST, FOLDER, "wineserver", "--kill");
            run(HOST, FOLDER, "wineserver", "--wait");
            run(HOST, FOLDER, "rm", "-rf", PREFIX.toString()).success();
        }
    }

    Wine with(String name, String value) {
        Map<String, String> changed = new HashMap<>(variables);
        changed.put(name, value);
        return new Wine(changed);
    }

    Wine without(String name) {
        Map<String, String> changed = new HashMap<>(variables);
        changed.remove(name);
        return new Wine(changed);
    }

    Cli cmd(Path folder, String... words) throws Exception {
        return run(
                variables,
                folder,
                Stream.concat(Stream.of("wine", "cmd", "/c"), Stream.of(words)).toArray(String[]::new));
    }

    /** What a console shows. Wine opens one only on a terminal, which {@code script} gives it. */
    String onConsole(Path folder, String commandLine) throws Exception {
        return run(variables, folder, "script", "-qc", "wine cmd /c " + commandLine, "/dev/null")
                .out();
    }

    private static Path windowsJdk() throws Exception {
        Path environment = FOLDER.resolve("jdk");
        Path jdk = environment.resolve("Library/lib/jvm");
        if (!Files.exists(jdk.resolve("bin/java.exe"))) {
            require("micromamba");
            String create = "micromamba create -y -p ./jdk --platform win-64 --override-channels -c conda-forge";
            run(System.getenv(), FOLDER, (create + " openjdk=17").split(" ")).success();
        }
        return jdk;
    }

    private static void require(String program) {
        if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, program)))) {
            throw new AssertionError(program + " was not found. The profile 'windows' needs Linux with 64-bit Wine"
                    + " (Debian's wine and wine64), micromamba, and util-linux's script.");
        }
    }

    private static Path onlyFile(Path folder, String name) throws IOException {
        assertThat(folder).as("what mvn -Pwindows verify unpacks").isDirectory();
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.filter(
                            file -> file.getFileName().toString().matches(name))
                    .toList();
            assertThat(found).hasSize(1);
            return found.get(0);
        }
    }

    /** Output goes to files, since Wine's services would keep a pipe open. */
    private static Cli run(Map<String, String> variables, Path folder, String... command) throws Exception {
        Path out = FOLDER.resolve("out.txt");
        Path err = FOLDER.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().putAll(variables);
        Process process = builder.start();
        int exitCode = process.waitFor();
        return new Cli(exitCode, take(out), take(err));
    }

    private static String take(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), UTF_8);
        Files.delete(file);
        return text.replace("\r\n", "\n").replaceAll("(?m)^wine: .*\n", "");
    }
}
