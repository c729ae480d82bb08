package crashlab.grading.scenarios;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.explore.Explorer;
import crashlab.replay.run.Runner;
import crashlab.replay.sandbox.Part;
import java.util.List;
import java.util.Set;

/**
 * What a course asks a student's scenarios to test.
 *
 * @param used the parts that a scenario may run
 * @param graded the parts whose branches and planted bugs count
 * @param waived the conventions that are switched off
 */
public record Scope(Assignment assignment, Catalog catalog, List<Part> used, List<Part> graded, Set<String> waived) {
    /** An explorer that holds code to this course's rules. */
    public Explorer explorer(Runner runner) {
        return new Explorer(assignment.method(), runner, waived);
    }

    boolean counts(PlantedBug bug) {
        boolean ofNoSinglePart = used.stream().noneMatch(part -> part.name().equals(bug.section()));
        return !waived.contains(bug.rule())
                && (ofNoSinglePart
                        ? graded.containsAll(assignment.parts())
                        : graded.stream().anyMatch(part -> part.name().equals(bug.section())));
    }
}
