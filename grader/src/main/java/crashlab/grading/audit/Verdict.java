package crashlab.grading.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How the grader did on one solution, over all seeds.
 *
 * @param lost the most points that each section took
 * @param logRecords the longest log that the first report showed; 0 for a correct solution
 * @param complaints what the grader got wrong
 */
public record Verdict(
        KnownSolution solution,
        Map<String, Double> lost,
        int logRecords,
        long fewestCrashPoints,
        List<String> complaints) {
    Verdict merge(Verdict other) {
        Map<String, Double> most = new LinkedHashMap<>(lost);
        other.lost.forEach((section, points) -> most.merge(section, points, Math::max));
        return new Verdict(
                solution,
                most,
                Math.max(logRecords, other.logRecords),
                Math.min(fewestCrashPoints, other.fewestCrashPoints),
                Stream.concat(complaints.stream(), other.complaints.stream()).toList());
    }
}
