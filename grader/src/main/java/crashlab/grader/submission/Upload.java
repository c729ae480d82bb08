package crashlab.grader.submission;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;

/**
 * The files of a submission that matter, in memory. Nothing of a submission is ever unpacked to disk.
 *
 * @param files contents by path, with {@code /} between folders
 * @param warnings what was passed over
 */
public record Upload(SortedMap<String, byte[]> files, List<String> warnings) {
    public static Upload of(SortedMap<String, byte[]> files) {
        return new Upload(files, List.of());
    }

    /** Reads a folder, a zip or one source file. Throws {@link SubmissionException} if it is damaged or too large. */
    public static Upload read(Path path) {
        return new UploadReader().read(path);
    }
}
