package crashlab.replay.method;

import crashlab.replay.judge.Check;
import crashlab.replay.judge.Finding;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rule;
import crashlab.replay.run.Driver;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.ScenarioMethod;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.RecordedRun;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A recovery method, as far as students may see it: nothing here recovers anything. A subclass is public and has a
 * constructor without parameters, so that a student's project and the grader's child JVM can each make their own.
 */
public abstract class RecoveryMethod implements ScenarioMethod, Driver.Factory {
    /** What the line {@code test NAME} of a scenario runs. */
    public record TestKind(String name, List<Part> parts) {}

    private final String name;
    private final Notation notation;
    private final Policy policy;
    private final List<Part> parts;
    private final Map<String, List<Part>> partsByTest = new LinkedHashMap<>();

    /** Each part has a kind of test of its own name, in which it runs alone; {@code more} are the other kinds. */
    protected RecoveryMethod(String name, Notation notation, Policy policy, List<Part> parts, TestKind... more) {
        this.name = name;
        this.notation = notation;
        this.policy = policy;
        this.parts = parts;
        parts.forEach(part -> partsByTest.put(part.name(), List.of(part)));
        List.of(more).forEach(kind -> partsByTest.put(kind.name(), kind.parts()));
    }

    /** The parts that run in a kind of test. Throws {@link InputException} for an unknown kind. */
    public final List<Part> partsUsedBy(String test) {
        List<Part> used = partsByTest.get(test);
        if (used == null) {
            throw new InputException("'test " + Excerpt.of(test, 40) + "' is not known; choose from: "
                    + String.join(", ", partsByTest.keySet()));
        }
        return used;
    }

    /** The kind of test that runs transactions and restarts on the in-memory log. */
    public abstract String recoveryTest();

    /** The checks for one run, most specific first: the first to object names the rule. */
    public abstract List<Check> checks(History history);

    /** The name of the part to blame, where a call of one part hands its work to another. */
    public String partAtFault(Finding finding, RecordedRun recorded) {
        return finding.part();
    }

    /** Every rule that a report can name. */
    public abstract List<Rule> rules();

    /** Further classes that students write only if their course asks for the section of the same name. */
    public List<Part> optionalParts() {
        return List.of();
    }

    /** The further rules of the optional parts. */
    public List<Rule> optionalRules() {
        return List.of();
    }

    /**
     * The engine's files that this method uses and some others do not, each as a part of its path, such as
     * {@code /table/}. A starter has the source of its own method's, and not that of the others'.
     */
    public List<String> specificEngineFiles() {
        return List.of();
    }

    /** The class whose {@code main} takes a folder and a number of kills, and shows a whole solution on real files. */
    public Optional<String> bankDemo() {
        return Optional.empty();
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    @Override
    public final String name() {
        return name;
    }

    public final Notation notation() {
        return notation;
    }

    @Override
    public final boolean chainsRecords() {
        return notation == Notation.CHAINED;
    }

    public final Policy policy() {
        return policy;
    }

    /** The classes that students write, in the order of the handout. They share one package. */
    public final List<Part> parts() {
        return parts;
    }

    /** The parts that make up a restart, in order. Each has a kind of test of the same name. */
    public final List<Part> restartParts() {
        // The recovery test runs forward processing, and then these.
        List<Part> used = partsUsedBy(recoveryTest());
        return used.subList(1, used.size());
    }

    public final List<Rule> allRules() {
        return Stream.concat(rules().stream(), optionalRules().stream()).toList();
    }

    /** The names of the rules that a course may waive. */
    public final List<String> conventions() {
        return allRules().stream().filter(Rule::isConvention).map(Rule::name).toList();
    }

    public final List<Part> allParts() {
        return Stream.concat(parts.stream(), optionalParts().stream()).toList();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof RecoveryMethod method && name.equals(method.name);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    @Override
    public final String toString() {
        return name;
    }
}
