package crashlab.writtenlogs.family;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Something that a question can exercise, and what a log needs for it. */
public final class LogFeature {
    private final String name;
    private final String description;
    private final Map<LogElement, Integer> needs = new EnumMap<>(LogElement.class);
    private final Set<LogElement> forbidden = new HashSet<>();

    LogFeature(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /** Declares that a log with this feature has at least so many of each. */
    public LogFeature needs(int count, LogElement... elements) {
        Stream.of(elements).forEach(element -> needs.put(element, count));
        return this;
    }

    /** Declares that a log with this feature has none of these. */
    public void forbids(LogElement... elements) {
        Collections.addAll(forbidden, elements);
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** The least that a log with this feature has of an element. */
    public int least(LogElement element) {
        return needs.getOrDefault(element, 0);
    }

    public boolean rulesOut(LogFeature other) {
        return forbidden.stream().anyMatch(other.needs::containsKey);
    }
}
