package crashlab.lab;

import static java.util.stream.Collectors.toSet;

import crashlab.grading.grade.PublicCourse;
import crashlab.grading.grade.Rubric;
import crashlab.grading.grade.TestInfo;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a student has asked to run.
 *
 * @param saved whether that includes their own scenario files
 * @param replayed the one scenario that they have named, as they named it
 */
record Selection(List<TestInfo> rows, boolean saved, boolean everything, Optional<String> replayed) {
    /** Each word is a section or a test's number. With none, it is everything. */
    static Selection of(List<String> words, PublicCourse course) {
        List<String> wanted = words.stream().map(Selection::plain).toList();
        for (String word : words) {
            if (!plain(word).equals(Rubric.SCENARIOS)
                    && course.rows().stream().noneMatch(row -> isNamed(row, List.of(plain(word))))) {
                throw new InputException("there is no section or test '" + Excerpt.of(word, 40)
                        + "'. The sections are: " + String.join(", ", sections(course))
                        + ". A test's number reads like " + course.rows().get(0).number() + ". For the commands: "
                        + Screen.COMMAND + " help");
            }
        }
        List<TestInfo> rows = course.rows().stream()
                .filter(row -> words.isEmpty() || isNamed(row, wanted))
                .toList();
        return new Selection(
                rows,
                words.isEmpty()
                        || wanted.contains(Rubric.SCENARIOS)
                        || rows.stream().anyMatch(row -> row.section().equals(Rubric.SCENARIOS)),
                words.isEmpty(),
                Optional.empty());
    }

    /** A student's scenarios can be run even where they earn no points. */
    static List<String> sections(PublicCourse course) {
        return Stream.concat(course.rows().stream().map(TestInfo::section), Stream.of(Rubric.SCENARIOS))
                .distinct()
                .toList();
    }

    Set<String> numbers() {
        return rows.stream().map(TestInfo::number).collect(toSet());
    }

    private static boolean isNamed(TestInfo row, List<String> wanted) {
        return wanted.contains(row.section()) || wanted.contains(plain(row.number()));
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
