package crashlab.grading.scenarios;

import crashlab.replay.explore.Explorer;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;

/**
 * A student's scenarios, tried on the planted bugs. Only the staff's code runs, so this needs no child JVM.
 *
 * @param scenarios those that count
 * @param refused why each of the others does not
 * @param missed a hint for each bug that no scenario exposes
 */
public record BugExposure(List<Scenario> scenarios, List<String> refused, int bugs, List<String> missed) {
    public static BugExposure of(SortedMap<String, byte[]> files, Scope scope) {
        List<PlantedBug> planted = PlantedBug.of(scope.assignment());
        List<PlantedBug> bugs = planted.stream().skip(1).filter(scope::counts).toList();
        ScenarioEligibility eligibility = ScenarioEligibility.of(
                files, scope, planted.get(0).runner(scope.assignment().method()), (own, failure, padded) -> {
                    failure.ifPresent(found -> ScenarioEligibility.require(
                            false,
                            "the reference solution fails it, on the rule "
                                    + found.finding().rule().name()));
                    ScenarioEligibility.require(
                            padded.isEmpty()
                                    || bugs.stream()
                                            .anyMatch(bug ->
                                                    exposes(List.of(own), bug, scope) && !exposes(padded, bug, scope)),
                            "it is a scenario that you were given with a few lines more, and exposes no further bug");
                });
        List<Scenario> admitted = List.copyOf(eligibility.admitted().values());
        List<String> missed = bugs.stream()
                .filter(bug -> !exposes(admitted, bug, scope))
                .map(bug -> "Not exposed: a bug in " + bug.section() + " that breaks the rule " + bug.rule())
                .toList();
        return new BugExposure(admitted, List.copyOf(eligibility.refused().values()), bugs.size(), missed);
    }

    private static boolean exposes(List<Scenario> scenarios, PlantedBug bug, Scope scope) {
        RecoveryMethod method = scope.assignment().method();
        List<Part> broken = method.parts().stream()
                .filter(part -> part.name().equals(bug.section()))
                .toList();
        Explorer explorer = scope.explorer(bug.runner(method));
        return scenarios.stream()
                .filter(scenario -> method.partsUsedBy(scenario.setup().test()).containsAll(broken))
                .sorted(Comparator.comparing(scenario -> !scenario.isConcrete()))
                .anyMatch(scenario -> explorer.explore(List.of(scenario)).isPresent());
    }
}
