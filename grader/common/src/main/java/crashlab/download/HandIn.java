package crashlab.download;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * One submission of a class.
 *
 * @param key tells it from the others of its download, and stays the same in a later one
 * @param students a group has several
 * @param late whether the platform has marked it so
 * @param times that of each of its uploads, oldest first, with an offset if the download has one; or none
 * @param doubts what had to be guessed about it
 * @param uploads the files and folders of each upload, oldest first, by names that no other has
 */
public record HandIn(
        String key,
        List<Student> students,
        boolean late,
        List<Temporal> times,
        List<String> doubts,
        Supplier<List<Map<String, Path>>> uploads) {
    public String label() {
        return students.stream().map(Student::name).collect(joining(", "));
    }
}
