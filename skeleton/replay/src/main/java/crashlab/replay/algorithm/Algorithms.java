package crashlab.replay.algorithm;

import static java.util.stream.Collectors.joining;

import crashlab.replay.aries.Aries;
import crashlab.replay.classic.Classic;
import crashlab.replay.classic.ClassicMethod;
import crashlab.replay.classic.Logical;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.util.List;

/** The recovery methods that the kit knows. */
public final class Algorithms {
    private static final List<Algorithm> ALL = List.of(
            new Aries(),
            new Classic(ClassicMethod.UNDO_ONLY),
            new Classic(ClassicMethod.REDO_ONLY),
            new Classic(ClassicMethod.UNDO_REDO),
            new Classic(ClassicMethod.FAST_ROLLBACK),
            new Classic(ClassicMethod.REPEAT_HISTORY),
            new Logical());

    private Algorithms() {}

    public static List<Algorithm> all() {
        return ALL;
    }

    public static Algorithm named(String name) {
        for (Algorithm algorithm : ALL) {
            if (algorithm.name().equals(name)) {
                return algorithm;
            }
        }
        throw new InputException("'" + Excerpt.of(name, 40) + "' is not known; choose from: "
                + ALL.stream().map(Algorithm::name).collect(joining(", ")));
    }
}
