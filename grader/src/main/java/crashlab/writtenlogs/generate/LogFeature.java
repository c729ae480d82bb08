package crashlab.writtenlogs.generate;

import java.util.Map;
import java.util.Set;

/**
 * Something that a question can exercise.
 *
 * @param needs the least of each thing that a log with this feature has
 * @param forbids what a log with this feature has none of
 */
public record LogFeature(String name, String description, Map<Need, Integer> needs, Set<Need> forbids) {
    public static LogFeature of(String name, String description, Map<Need, Integer> needs) {
        return new LogFeature(name, description, needs, Set.of());
    }
}
