package crashlab.grading.submission;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The files of a submission that matter, in memory.
 *
 * @param files contents by path, with {@code /} between folders and after an archive
 * @param warnings what was passed over
 */
public record Upload(SortedMap<String, byte[]> files, List<String> warnings, Map<String, Age> ages) {
    /**
     * How recent a file is.
     *
     * @param upload which of the student's uploads it came in, from 0
     * @param modified its own time, in milliseconds
     */
    public record Age(int upload, long modified) {}

    public static Upload of(SortedMap<String, byte[]> files) {
        return new Upload(files, List.of(), Map.of());
    }

    /**
     * Reads a folder, an archive or one source file. Throws {@link SubmissionException} if it is damaged or too large.
     */
    public static Upload read(Path path) {
        return new UploadReader().read(path);
    }

    /** Reads a student's uploads, oldest first. Each has files and folders, by names that no other has. */
    public static Upload read(List<Map<String, Path>> uploads) {
        return new UploadReader().read(uploads);
    }

    public Age ageOf(String path) {
        return ages.getOrDefault(path, new Age(0, 0));
    }

    /** The one that {@code lab.jar} leaves in {@code target} is not the student's. */
    public SortedMap<String, byte[]> scenarios() {
        SortedMap<String, byte[]> scenarios = new TreeMap<>(files);
        scenarios
                .keySet()
                .removeIf(
                        path -> !path.matches("(?is).*\\.scenario(\\.txt)?") || path.matches("(?s)(.*/)?target/[^/]*"));
        return scenarios;
    }
}
