package crashlab.grading.wholeclass;

import com.github.mustachejava.DefaultMustacheFactory;
import crashlab.gradebook.Entry;
import crashlab.gradebook.GradebookFiles;
import crashlab.gradebook.GradingStatus;
import crashlab.gradebook.Mark;
import crashlab.gradebook.Points;
import crashlab.gradebook.ReviewItem;
import crashlab.gradebook.ScoreChange;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.judge.Rule;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One page about a class: how the scores fall, and which rules to teach again. The template escapes all text. */
final class ClassReport {
    private static final String TEMPLATE = "crashlab/grading/wholeclass/class.mustache";
    private static final int BINS = 10;
    private static final int PERCENT = 100;

    private ClassReport() {}

    static String of(
            List<Entry> entries,
            List<ReviewItem> doubts,
            List<ScoreChange> changes,
            Map<String, Double> sections,
            Assignment assignment) {
        // A team's submission counts once.
        List<GradingStatus> statuses = entries.stream()
                .flatMap(entry -> entry.status().stream())
                .distinct()
                .toList();
        List<Mark> marks = statuses.stream()
                .map(GradingStatus::mark)
                .filter(Objects::nonNull)
                .toList();
        double[] scores = marks.stream().mapToDouble(Mark::score).sorted().toArray();
        double max = Points.total(sections);
        Map<String, Object> page = new HashMap<>();
        page.put("assignment", assignment.name());
        page.put("graded", marks.size());
        page.put("max", Points.text(max));
        page.put("mean", Points.text(Arrays.stream(scores).average().orElse(0)));
        page.put(
                "median",
                Points.text(
                        scores.length == 0 ? 0 : (scores[(scores.length - 1) / 2] + scores[scores.length / 2]) / 2));
        page.put(
                "fullMarks",
                Arrays.stream(scores).filter(score -> isAll(score, max)).count());
        page.put("bins", bins(scores, max));
        page.put("rules", rules(statuses, assignment, marks.size()));
        page.put(
                "sections",
                sections.entrySet().stream()
                        .map(section -> section(section.getKey(), section.getValue(), marks))
                        .toList());
        page.put("sectionNames", List.copyOf(sections.keySet()));
        page.put(
                "students",
                entries.stream().map(entry -> student(entry, sections.keySet())).toList());
        page.put("anyAdjusted", entries.stream().anyMatch(entry -> !entry.why().isEmpty()));
        page.put("troubled", doubts.stream().map(ClassReport::doubt).toList());
        page.put("anyTroubled", !doubts.isEmpty());
        page.put("changes", changes.stream().map(ClassReport::change).toList());
        page.put("anyChanges", !changes.isEmpty());
        page.put("anyRules", marks.stream().anyMatch(mark -> !mark.rules().isEmpty()));
        return new DefaultMustacheFactory()
                .compile(TEMPLATE)
                .execute(new StringWriter(), page)
                .toString();
    }

    private static Map<String, Object> doubt(ReviewItem doubt) {
        return Map.of(
                "label",
                doubt.label(),
                "report",
                doubt.report(),
                "causes",
                doubt.causes(),
                "named",
                !doubt.label().isEmpty(),
                "hasReport",
                !doubt.report().isEmpty());
    }

    private static Map<String, Object> change(ScoreChange change) {
        String name = change.section().equals(ScoreChange.TOTAL) ? change.name() : "";
        return Map.of("name", name, "section", change.section(), "before", change.before(), "after", change.after());
    }

    private static List<Map<String, Object>> bins(double[] scores, double max) {
        int[] counts = new int[BINS];
        for (double score : scores) {
            counts[
                    max == 0
                            ? 0
                            : (int) Math.min(
                                    BINS - 1, Math.round(score * PERCENT) * BINS / Math.round(max * PERCENT))]++;
        }
        int tallest = Math.max(1, Arrays.stream(counts).max().orElseThrow());
        return IntStream.range(0, BINS)
                .mapToObj(bin -> Map.<String, Object>of(
                        "from",
                        bin * PERCENT / BINS,
                        "to",
                        (bin + 1) * PERCENT / BINS,
                        "count",
                        counts[bin],
                        "height",
                        counts[bin] * PERCENT / tallest))
                .toList();
    }

    /** Each submission counts once for a rule, and a failure that only follows from another does not count. */
    private static List<Map<String, Object>> rules(List<GradingStatus> statuses, Assignment assignment, int graded) {
        Map<String, List<GradingStatus>> breakers = new TreeMap<>();
        for (GradingStatus status : statuses) {
            if (status.mark() != null) {
                status.mark()
                        .rules()
                        .forEach(rule -> breakers.computeIfAbsent(rule, unused -> new ArrayList<>())
                                .add(status));
            }
        }
        return breakers.entrySet().stream()
                .sorted(Comparator.comparing(each -> -each.getValue().size()))
                .map(each -> {
                    Rule rule = assignment.method().rules().stream()
                            .filter(known -> known.name().equals(each.getKey()))
                            .findFirst()
                            .orElse(Rule.convention(each.getKey(), "", ""));
                    return Map.<String, Object>of(
                            "name",
                            rule.name(),
                            "statement",
                            rule.statement(),
                            "hint",
                            rule.hint(),
                            "count",
                            each.getValue().size(),
                            "percent",
                            Math.round((double) PERCENT * each.getValue().size() / graded),
                            "who",
                            each.getValue().stream()
                                    .map(status ->
                                            Map.of("label", status.handIn().label(), "report", status.report()))
                                    .toList());
                })
                .toList();
    }

    private static Map<String, Object> section(String name, double max, List<Mark> marks) {
        double[] earned = marks.stream()
                .mapToDouble(mark -> mark.sections().getOrDefault(name, 0.0))
                .toArray();
        double mean = Arrays.stream(earned).average().orElse(0);
        return Map.of(
                "name",
                name,
                "max",
                Points.text(max),
                "mean",
                Points.text(mean),
                "percent",
                max == 0 ? 0 : Math.round(PERCENT * mean / max),
                "fullMarks",
                Arrays.stream(earned).filter(points -> isAll(points, max)).count());
    }

    private static Map<String, Object> student(Entry entry, Set<String> sections) {
        return Map.of(
                "label", entry.person().name(),
                "hasReport", entry.mark().isPresent(),
                "report", entry.status().map(GradingStatus::report).orElse(""),
                "score", GradebookFiles.points(entry.score()),
                "raw", GradebookFiles.points(entry.raw()),
                "why", String.join("; ", entry.why()),
                "remark", entry.remark(),
                "broke",
                        entry.mark()
                                .map(mark -> String.join(", ", mark.rules()))
                                .orElse(""),
                "points",
                        sections.stream()
                                .map(section -> GradebookFiles.points(
                                        entry.mark().map(mark -> mark.sections().getOrDefault(section, 0.0))))
                                .toList());
    }

    private static boolean isAll(double points, double max) {
        return Points.text(points).equals(Points.text(max));
    }
}
