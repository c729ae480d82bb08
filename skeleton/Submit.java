import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the zip to hand in. From the project's folder: {@code java Submit.java} */
public final class Submit {
    private static final Path ZIP = Path.of("submission.zip");
    private static final List<String> GIVEN = List.of("engine", "files", "replay", "methods");

    public static void main(String[] arguments) throws IOException {
        List<Path> files = new ArrayList<>();
        for (File module : new File(".").listFiles(File::isDirectory)) {
            if (!GIVEN.contains(module.getName()) && new File(module, "pom.xml").exists()) {
                files.addAll(find(Path.of(module.getName(), "src", "main", "java")));
                files.addAll(find(Path.of(module.getName(), "scenarios")));
            }
        }
        if (files.isEmpty()) {
            System.err.println("Nothing to hand in here. Run this in the folder that holds Submit.java.");
            System.exit(2);
        }
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(ZIP))) {
            for (Path file : files) {
                zip.putNextEntry(new ZipEntry(file.toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
                System.out.println("  " + file);
            }
        }
        System.out.println("Wrote these " + files.size() + " files to " + ZIP.toAbsolutePath());
    }

    private static List<Path> find(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.(java|scenario(\\.txt)?)"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }
}
