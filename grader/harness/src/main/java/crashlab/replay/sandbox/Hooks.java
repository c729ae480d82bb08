package crashlab.replay.sandbox;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/**
 * What instrumented code calls. Each {@link SubmissionLoader} defines its own copy of this class, so two submissions
 * in one JVM share nothing.
 */
public final class Hooks {
    private static final Host HOST = (Host) Hooks.class.getClassLoader();

    static final StepCounter COUNTER = HOST.counter();

    /** The loader's side of these calls. */
    public interface Host {
        StepCounter counter();

        void initialised(Class<?> type);

        boolean[] probes(String className, int count);
    }

    private Hooks() {}

    public static void step() {
        COUNTER.step();
    }

    public static PrintStream out() {
        return COUNTER.out();
    }

    public static void initialised(Class<?> type) {
        HOST.initialised(type);
    }

    /** Where a class that is measured for coverage marks what it has run. */
    public static boolean[] probes(String className, int count) {
        return HOST.probes(className, count);
    }

    /** The JDK shuffles its immutable sets anew in each JVM; a grade must not depend on that. */
    public static Set<Object> ordered(Set<Object> set) {
        if (set.isEmpty()) {
            return Collections.emptySet();
        }
        List<Object> elements = new ArrayList<>(set);
        elements.sort(Comparator.comparing(String::valueOf));
        return Collections.unmodifiableSet(new LinkedHashSet<>(elements));
    }

    public static Map<Object, Object> ordered(Map<Object, Object> map) {
        if (map.isEmpty()) {
            return Collections.emptyMap();
        }
        Map<Object, Object> copy = new LinkedHashMap<>();
        ordered(map.keySet()).forEach(key -> copy.put(key, map.get(key)));
        return Collections.unmodifiableMap(copy);
    }

    @SuppressWarnings("unchecked")
    public static Collector<Object, ?, Object> ordered(Collector<Object, ?, Object> collector) {
        return Collectors.collectingAndThen(
                collector,
                result -> result instanceof Set<?>
                        ? ordered((Set<Object>) result)
                        : ordered((Map<Object, Object>) result));
    }
}
