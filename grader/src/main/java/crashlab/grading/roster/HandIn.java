package crashlab.grading.roster;

import static java.util.stream.Collectors.joining;

import crashlab.grading.submission.Upload;
import java.util.List;
import java.util.function.Supplier;

/**
 * One submission of a class.
 *
 * @param key tells it from the others of its download, and stays the same in a later one
 * @param students a group has several
 */
public record HandIn(String key, List<Student> students, boolean late, Supplier<Upload> upload) {
    public String label() {
        return students.stream().map(Student::name).collect(joining(", "));
    }
}
