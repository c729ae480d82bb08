package crashlab.audit;

import static java.util.stream.Collectors.toSet;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.judge.Rule;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Every rule of a handout can fail a public test, so that no student meets one first in a hidden test. */
final class RuleCoverage {
    private static final Set<String> EXEMPT = Set.of(
            // It is broken by a stub, not by a bug. The tests of the skeleton hold it.
            "implemented",
            // Such code is refused before any test runs. The tests of the sandbox hold it.
            "allowed-java",
            // Backstops on the final values. Each record and page is checked on the way, so another rule objects first.
            "committed-values",
            "committed-records");

    // With a flushed rollback, undo and redo agree on every byte, so no order of the two is wrong.
    private static final String EXEMPT_IF_ROLLBACKS_ARE_FLUSHED = "pass-order";

    private RuleCoverage() {}

    /** The names of the rules that none of these bugs breaks in a public test. */
    static List<String> unshown(Assignment assignment, List<Verdict> bugs) {
        // A course may leave an optional section off, so it cannot vouch for a rule of the main handout.
        Set<String> always = shown(bugs, section -> !assignment.optionalSuites().containsKey(section));
        Set<String> anywhere = shown(bugs, section -> true);
        return Stream.concat(
                        missing(assignment.method().rules(), always),
                        missing(assignment.method().optionalRules(), anywhere))
                .filter(name -> !(name.equals(EXEMPT_IF_ROLLBACKS_ARE_FLUSHED)
                        && assignment.method().policy().flushesRollback()))
                .toList();
    }

    private static Set<String> shown(List<Verdict> bugs, Predicate<String> sections) {
        return bugs.stream()
                .flatMap(bug -> bug.publicRules().entrySet().stream())
                .filter(bySection -> sections.test(bySection.getKey()))
                .flatMap(bySection -> bySection.getValue().stream())
                .collect(toSet());
    }

    private static Stream<String> missing(List<Rule> rules, Set<String> shown) {
        return rules.stream().map(Rule::name).filter(name -> !shown.contains(name) && !EXEMPT.contains(name));
    }
}
