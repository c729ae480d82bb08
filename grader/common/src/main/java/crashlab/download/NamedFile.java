package crashlab.download;

import java.time.temporal.Temporal;
import java.util.List;
import java.util.Optional;

/**
 * What the name of one file or folder of a download says.
 *
 * @param key the same for all that belongs to one submission
 * @param upload larger for a later upload
 * @param fileName the student's own name for it; empty for a folder that the platform has made
 */
record NamedFile(
        String key,
        Student student,
        boolean late,
        long upload,
        Optional<Temporal> time,
        String fileName,
        List<String> doubts) {
    NamedFile(String key, Student student, long upload, String fileName) {
        this(key, student, false, upload, Optional.empty(), fileName, List.of());
    }
}
