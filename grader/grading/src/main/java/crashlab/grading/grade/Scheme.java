package crashlab.grading.grade;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * How a course differs from the assignment as it comes.
 *
 * @param solved the names of the parts that are handed out solved
 * @param with the optional sections that are switched on
 * @param points what sections are worth, where the course says
 * @param textbook the conventions on which the course departs from the handout
 */
public record Scheme(
        SortedSet<String> solved,
        SortedSet<String> with,
        SortedMap<String, Double> points,
        Visibility visibility,
        List<ExtraTest> extraTests,
        Textbook textbook) {
    public static final Scheme DEFAULT = new Scheme(
            Collections.emptySortedSet(),
            Collections.emptySortedSet(),
            Collections.emptySortedMap(),
            Visibility.AFTER_PUBLISHED,
            List.of(),
            Textbook.DEFAULT);

    public Scheme withSections(SortedSet<String> optional, SortedMap<String, Double> worth) {
        return new Scheme(solved, optional, worth, visibility, extraTests, textbook);
    }

    /** A section is dropped if its part is given, or if it is worth nothing and was not asked for by name. */
    public boolean drops(String section) {
        return solved.contains(section) || (points.getOrDefault(section, 1.0) == 0 && !with.contains(section));
    }
}
