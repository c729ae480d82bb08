package crashlab.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.grading.bundled.BundledFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A submission for a test: some of the reference's files, with edits. */
public final class Submission {
    public static final String FOLDER = "aries/src/main/java/crashlab/aries/";

    private final SortedMap<String, byte[]> files = new TreeMap<>();

    /** The reference's files for these classes, named without {@code Aries} and {@code .java}. */
    public static Submission of(String... classes) {
        Submission submission = new Submission();
        for (String name : classes) {
            submission.files.put(
                    path(name), BundledFiles.filesUnder("solution/").get("solution/" + path(name)));
        }
        return submission;
    }

    public static Submission whole() {
        return of("LogManager", "Forward", "Analysis", "Redo", "Undo");
    }

    /** Redo alone, with these statements at the start of its method. They stand on the line {@link #redoLine}. */
    public static Submission redoStartingWith(String code) {
        return of("Redo").edit("Redo", "public void redo() {", "public void redo() { " + code);
    }

    public static String redoLine() {
        String before = of("Redo").text("Redo").split("public void redo", 2)[0];
        return "AriesRedo.java:" + (before.chars().filter(each -> each == '\n').count() + 1);
    }

    public Submission edit(String name, String from, String to) {
        assertThat(text(name)).contains(from);
        return with(path(name), text(name).replace(from, to));
    }

    public Submission with(String path, String text) {
        files.put(path, text.getBytes(UTF_8));
        return this;
    }

    public String text(String name) {
        return new String(files.get(path(name)), UTF_8);
    }

    public SortedMap<String, byte[]> files() {
        return files;
    }

    public Path writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    private static String path(String name) {
        return FOLDER + "Aries" + name + ".java";
    }
}
