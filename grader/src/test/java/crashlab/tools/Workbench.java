package crashlab.tools;

import crashlab.cli.Main;
import crashlab.grading.submission.Upload;
import crashlab.replay.text.TextFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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

    Path examLog() throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(
                nowhere,
                nowhere,
                "generate",
                "--seed",
                "1",
                "--count",
                "1",
                "--out",
                path("exam").toString());
        return filesIn(path("exam"), ".log").get(0);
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
