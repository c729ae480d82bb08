package crashlab.tools;

import crashlab.grading.submission.Upload;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A temporary folder with the inputs that the benchmark runs on. */
final class Workbench implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("crashlab-bench-");

    Workbench() throws IOException {}

    Path path(String name) {
        return folder.resolve(name);
    }

    /** Writes a submission to a folder of this name. The name goes into its code, so no two compile alike. */
    Path submission(Upload upload, String name) throws IOException {
        for (Map.Entry<String, byte[]> file : upload.files().entrySet()) {
            Path target = path(name).resolve(file.getKey());
            Files.createDirectories(target.getParent());
            String text = TextFiles.decode(file.getValue());
            Files.writeString(
                    target,
                    text.replaceFirst(
                            "(?m)^public final class .*\\{$",
                            "$0\n    public static final String OWNER = \"" + name + "\";"));
        }
        return path(name);
    }

    Path examLog(String launcher) throws IOException, InterruptedException {
        Stopwatch.seconds(List.of(
                launcher,
                "generate",
                "--seed",
                "1",
                "--count",
                "1",
                "--out",
                path("exam").toString()));
        return filesIn(path("exam"), ".log").get(0);
    }

    /** Unpacks the Gradescope autograder into a folder of this name. */
    Path autograder(String launcher, String name) throws IOException, InterruptedException {
        return unpacked(launcher, "gradescope", name);
    }

    /** The lab.jar of a starter that has these files of {@code solution/} in it. */
    Path solvedStarter(String launcher, Upload solution) throws IOException, InterruptedException {
        Path project = filesIn(unpacked(launcher, "starter", "starter"), "lab.jar")
                .get(0)
                .getParent();
        solution.files()
                .forEach((path, content) ->
                        AtomicFile.write(project.resolve(path.substring("solution/".length())), content));
        return project.resolve("lab.jar");
    }

    private Path unpacked(String launcher, String bundle, String name) throws IOException, InterruptedException {
        Path zip = path(bundle + ".zip");
        Stopwatch.seconds(List.of(launcher, "package", bundle, "--out", zip.toString()));
        try (ZipFile archive = ZipFile.builder().setPath(zip).get()) {
            new Expander().expand(archive, path(name));
        }
        return path(name);
    }

    static List<Path> filesIn(Path top, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
