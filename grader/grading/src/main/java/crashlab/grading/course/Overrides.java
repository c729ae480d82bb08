package crashlab.grading.course;

import crashlab.grading.grade.Reveal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a command line says. It wins over the course file, except that {@code with} adds to the file's list. */
public record Overrides(
        @Nullable String assignment,
        @Nullable Long seed,
        @Nullable Reveal reveal,
        List<String> with,
        @Nullable Path tests) {
    public static final Overrides NONE = new Overrides(null, null, null, List.of(), null);
}
