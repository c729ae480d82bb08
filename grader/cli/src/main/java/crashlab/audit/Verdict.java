package crashlab.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the grader did on one solution, over all seeds.
 *
 * @param lost the most points that each section took
 * @param logRecords the longest log that the first report showed; 0 for a correct solution
 * @param publicRules the rules that it breaks in public tests, by section
 * @param complaints what the grader got wrong
 */
public record Verdict(
        KnownSolution solution,
        Map<String, Double> lost,
        int logRecords,
        long fewestCrashPoints,
        Map<String, Set<String>> publicRules,
        List<String> complaints) {
    /** Whether a student with this bug would see a test of its section fail before handing in. */
    boolean failsPublicTest() {
        return publicRules.containsKey(solution.section());
    }

    Verdict merge(Verdict other) {
        Map<String, Double> most = new LinkedHashMap<>(lost);
        other.lost.forEach((section, points) -> most.merge(section, points, Math::max));
        return new Verdict(
                solution,
                most,
                Math.max(logRecords, other.logRecords),
                Math.min(fewestCrashPoints, other.fewestCrashPoints),
                // The first seed runs every section, and no public test depends on the seed.
                publicRules,
                Stream.concat(complaints.stream(), other.complaints.stream()).toList());
    }
}
