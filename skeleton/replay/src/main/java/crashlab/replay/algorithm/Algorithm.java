package crashlab.replay.algorithm;

import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rule;
import crashlab.replay.run.Driver;
import crashlab.replay.run.Rig;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/** A recovery method, as far as students may see it: nothing here recovers anything. */
public interface Algorithm {
    String name();

    /** The classes that students write, in the order of the handout. They share one package. */
    List<Part> parts();

    /** Further classes that students write only if their course asks for the section of the same name. */
    default List<Part> optionalParts() {
        return List.of();
    }

    default List<Part> allParts() {
        return Stream.concat(parts().stream(), optionalParts().stream()).toList();
    }

    /** The parts that run in a kind of test. Throws {@link InputException} for an unknown kind. */
    List<Part> partsUsedBy(String test);

    /** Whether this kind of test runs the student's log manager on the log device, or the in-memory stand-in. */
    boolean usesLogDevice(String test);

    /** Throws {@link InputException} if the step has no meaning in this kind of test. */
    void requireFits(String test, Step step);

    /** Throws {@link InputException} if the scenario as a whole cannot be run. */
    void validate(Scenario scenario);

    /** The data pages before a scenario's first step. */
    SortedMap<PageId, PageImage> initialPages(Scenario scenario);

    Driver driver(Rig rig);

    /** The checks for one life, most specific first: the first to object names the rule. */
    List<Check> checks(History history);

    /** Every rule that a report can name. */
    List<Rule> rules();

    /** The further rules of the optional parts. */
    default List<Rule> optionalRules() {
        return List.of();
    }

    /**
     * Whether this is one of the methods before ARIES: its log holds classic records, its transactions release their
     * locks as they commit or abort, and its checkpoints need no snapshot.
     */
    default boolean isClassic() {
        return false;
    }

    default String packageName() {
        return parts().get(0).packageName();
    }
}
