package crashlab.grading.scenarios;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.explore.Explorer;
import crashlab.replay.sandbox.Part;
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
public record BugExposure(List<Scenario> scenarios, List<String> refused, int bugs, List<String> missed) {
    /** Bugs in the {@code given} parts are left out. */
    public static BugExposure of(
            SortedMap<String, byte[]> files,
            Assignment assignment,
            Catalog catalog,
            List<Part> parts,
            Set<String> given) {
        List<PlantedBug> planted = PlantedBug.of(assignment);
        Admission admission =
                new Admission(assignment, catalog, parts, planted.get(0).runner(assignment.method()));
        files.forEach(admission::consider);
        List<PlantedBug> bugs = planted.stream()
                .skip(1)
                .filter(bug -> !given.contains(bug.section()))
                .toList();
        List<String> missed = bugs.stream()
                .filter(bug -> !exposes(admission.admitted(), bug, assignment))
                .map(bug -> "Not exposed: a bug in " + bug.section() + " that breaks the rule " + bug.rule())
                .toList();
        return new BugExposure(admission.admitted(), admission.refused(), bugs.size(), missed);
    }

    private static boolean exposes(List<Scenario> scenarios, PlantedBug bug, Assignment assignment) {
        List<Part> broken = assignment.parts().stream()
                .filter(part -> part.name().equals(bug.section()))
                .toList();
        Explorer explorer = new Explorer(assignment.method(), bug.runner(assignment.method()));
        return scenarios.stream()
                .filter(scenario ->
                        assignment.method().partsUsedBy(scenario.setup().test()).containsAll(broken))
                .sorted(Comparator.comparing(scenario -> !scenario.isConcrete()))
                .anyMatch(scenario -> explorer.explore(List.of(scenario)).isPresent());
    }
}
