package crashlab.lab;

import crashlab.archive.ArchiveFiles;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.submission.Upload;
import crashlab.replay.text.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The folder of a starter. */
record Project(Path folder, String assignment) {
    private static final String SOURCES = "/src/main/java";
    private static final String ENGINE = "engine" + SOURCES + "/crashlab/engine";

    Project {
        if (!Files.isDirectory(folder.resolve(assignment + SOURCES))) {
            throw new InputException(
                    "lab.jar must stay in the project's folder, and " + folder + " has no " + assignment + SOURCES);
        }
    }

    /** What is handed in, and each edited file of the engine, to be warned of. */
    Upload upload() {
        SortedMap<String, byte[]> files = new TreeMap<>();
        List<String> warnings = new ArrayList<>();
        Map<String, Upload.Age> ages = new HashMap<>();
        for (String inner : List.of(assignment + SOURCES, scenarios(), ENGINE)) {
            if (Files.isDirectory(folder.resolve(inner))) {
                Upload found = Upload.read(folder.resolve(inner));
                found.files().forEach((path, content) -> files.put(inner + "/" + path, content));
                found.ages().forEach((path, age) -> ages.put(inner + "/" + path, age));
                found.warnings().stream()
                        .filter(warning -> !warning.startsWith("There is no Java"))
                        .forEach(warnings::add);
            }
        }
        files.entrySet()
                .removeIf(file -> file.getKey().startsWith(ENGINE)
                        && Arrays.equals(
                                file.getValue(),
                                BundledFiles.filesUnder("skeleton/").get("skeleton/" + file.getKey())));
        File[] misnamed = folder.resolve(scenarios())
                .toFile()
                .listFiles(file -> file.isFile() && !file.getName().matches("(?is)\\..*|.*\\.scenario(\\.txt)?"));
        Stream.ofNullable(misnamed)
                .flatMap(Stream::of)
                .sorted()
                .forEach(file -> warnings.add(
                        scenarios() + "/" + file.getName() + " was ignored: its name must end in .scenario."));
        // The zip to hand in leaves archives out.
        files.keySet().removeIf(path -> path.matches("(?s).*" + ArchiveFiles.ENDING + "/.*"));
        return new Upload(files, warnings, ages);
    }

    String scenarios() {
        return assignment + "/scenarios";
    }

    /** A saved scenario by its name, with or without its ending; or any file by its path. */
    Optional<Path> scenario(String name) {
        try {
            return Stream.concat(
                            Stream.of(".scenario", "", ".scenario.txt")
                                    .map(ending -> folder.resolve(scenarios()).resolve(name + ending)),
                            Stream.of(Path.of(name), folder.resolve(name), target().resolve(name + ".scenario")))
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException noFileName) {
            return Optional.empty();
        }
    }

    /** The path that a file has in {@link #upload}, if it is there. */
    String pathInUpload(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return (whole.startsWith(folder) ? folder.relativize(whole) : whole)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** How to name one of its files to a student whose shell is where it is. */
    String shown(Path file) {
        Path here = Path.of("").toAbsolutePath();
        return (file.startsWith(here) ? here.relativize(file) : file).toString();
    }

    Path target() {
        return folder.resolve("target");
    }
}
