package crashlab.grading.wholeclass;

import crashlab.replay.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a run was given. It is stored, so that the next cannot drop it unnoticed. Paths are absolute, and what was not
 * given is empty.
 *
 * @param flags those that take the place of a course file's keys, as they would be typed
 */
public record RunSettings(
        String course, String flags, String roster, String rosterColumn, String adjustments, String column) {
    static final RunSettings NONE = new RunSettings("", "", "", "", "", "");

    public static String of(@Nullable Path file) {
        return file == null ? "" : file.toAbsolutePath().normalize().toString();
    }

    /** These, with the earlier run's roster, adjustments and column where none is given. */
    RunSettings after(RunSettings earlier, Path folder) {
        if (course.isEmpty() && !earlier.course.isEmpty()) {
            throw new InputException(folder + " was graded with the course file " + earlier.course
                    + ", and none was found now. Name it with --course, or grade into another folder");
        } else if (course.isEmpty() && flags.isEmpty() && !earlier.flags.isEmpty()) {
            throw new InputException(
                    folder + " was graded with " + earlier.flags + ". Give that again, or grade into another folder");
        }
        return new RunSettings(
                course,
                flags,
                kept(roster, earlier.roster, "--roster"),
                rosterColumn.isEmpty() && (roster.isEmpty() || roster.equals(earlier.roster))
                        ? earlier.rosterColumn
                        : rosterColumn,
                kept(adjustments, earlier.adjustments, "--adjustments"),
                column.isEmpty() ? earlier.column : column);
    }

    RunSettings withPaths(UnaryOperator<Path> change) {
        UnaryOperator<String> changed =
                path -> path.isEmpty() ? "" : change.apply(Path.of(path)).toString();
        return new RunSettings(
                changed.apply(course), flags, changed.apply(roster), rosterColumn, changed.apply(adjustments), column);
    }

    public Optional<Path> rosterFile() {
        return Optional.of(roster).filter(path -> !path.isEmpty()).map(Path::of);
    }

    private static String kept(String now, String before, String flag) {
        if (now.isEmpty() && !before.isEmpty() && !Files.exists(Path.of(before))) {
            throw new InputException("the last run read " + before + ", which is gone; name it again with " + flag);
        }
        return now.isEmpty() ? before : now;
    }
}
