package crashlab.grader.scenarios;

import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Part;
import crashlab.replay.explore.Explorer;
import crashlab.replay.scenario.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/**
 * A student's scenarios, tried on the planted bugs. Only the staff's code runs, so this needs no child JVM.
 *
 * @param scenarios those that count
 * @param refused why each of the others does not
 * @param missed a hint for each bug that no scenario exposes
 */
public record Hunt(List<Scenario> scenarios, List<String> refused, int bugs, List<String> missed) {
    /** Bugs in the {@code given} parts are left out. */
    public static Hunt of(SortedMap<String, byte[]> files, Algorithm assignment, List<Part> parts, Set<String> given) {
        List<Target> targets = Target.of(assignment);
        Admission admission = new Admission(assignment, parts, targets.get(0).runner());
        files.forEach(admission::consider);
        List<Target> bugs = targets.stream()
                .skip(1)
                .filter(bug -> !given.contains(bug.section()))
                .toList();
        List<String> missed = bugs.stream()
                .filter(bug -> !exposes(admission.admitted(), bug, assignment))
                .map(bug -> "Not exposed: a bug in " + bug.section() + " that breaks the rule " + bug.rule())
                .toList();
        return new Hunt(admission.admitted(), admission.refused(), bugs.size(), missed);
    }

    private static boolean exposes(List<Scenario> scenarios, Target bug, Algorithm assignment) {
        List<Part> broken = assignment.parts().stream()
                .filter(part -> part.name().equals(bug.section()))
                .toList();
        Explorer explorer = new Explorer(bug.runner());
        return scenarios.stream()
                .filter(scenario ->
                        assignment.partsUsedBy(scenario.setup().test()).containsAll(broken))
                .sorted(Comparator.comparing(scenario -> !scenario.isConcrete()))
                .anyMatch(scenario -> explorer.explore(List.of(scenario)).isPresent());
    }
}
