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

    record Bin(int from, int to, int count, int height) {}

    record BrokenRule(Rule rule, int count, long percent, List<GradingStatus> who) {}

    record Section(String name, String max, String mean, long percent, long fullMarks) {}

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
        double median = scores.length == 0 ? 0 : (scores[(scores.length - 1) / 2] + scores[scores.length / 2]) / 2;
        page.put("median", Points.text(median));
        page.put("fullMarks", fullMarks(scores, max));
        page.put("bins", bins(scores, max));
        page.put("rules", rules(statuses, assignment, marks.size()));
        List<Section> summaries = new ArrayList<>();
        sections.forEach((name, worth) -> summaries.add(section(name, worth, marks)));
        page.put("sections", summaries);
        page.put(
                "students",
                entries.stream().map(entry -> student(entry, sections.keySet())).toList());
        page.put("anyAdjusted", entries.stream().anyMatch(entry -> !entry.why().isEmpty()));
        page.put("troubled", doubts);
        page.put("anyTroubled", !doubts.isEmpty());
        page.put("changes", changes.stream().map(ClassReport::change).toList());
        page.put("anyChanges", !changes.isEmpty());
        page.put("anyRules", marks.stream().anyMatch(mark -> !mark.rules().isEmpty()));
        return new DefaultMustacheFactory()
                .compile(TEMPLATE)
                .execute(new StringWriter(), page)
                .toString();
    }

    /** Only the row of a student's total names them. */
    private static ScoreChange change(ScoreChange change) {
        String name = change.section().equals(ScoreChange.TOTAL) ? change.name() : "";
        return new ScoreChange(name, change.id(), change.section(), change.before(), change.after());
    }

    private static List<Bin> bins(double[] scores, double max) {
        int[] counts = new int[BINS];
        for (double score : scores) {
            long bin = max == 0 ? 0 : Math.round(score * PERCENT) * BINS / Math.round(max * PERCENT);
            counts[(int) Math.min(BINS - 1, bin)]++;
        }
        int tallest = Math.max(1, Arrays.stream(counts).max().orElseThrow());
        return IntStream.range(0, BINS)
                .mapToObj(bin -> new Bin(
                        bin * PERCENT / BINS, (bin + 1) * PERCENT / BINS, counts[bin], counts[bin] * PERCENT / tallest))
                .toList();
    }

    /** Each submission counts once for a rule, and a failure that only follows from another does not count. */
    private static List<BrokenRule> rules(List<GradingStatus> statuses, Assignment assignment, int graded) {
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
                    int count = each.getValue().size();
                    return new BrokenRule(rule, count, Math.round((double) PERCENT * count / graded), each.getValue());
                })
                .toList();
    }

    private static Section section(String name, double max, List<Mark> marks) {
        double[] earned = marks.stream()
                .mapToDouble(mark -> mark.sections().getOrDefault(name, 0.0))
                .toArray();
        double mean = Arrays.stream(earned).average().orElse(0);
        long percent = max == 0 ? 0 : Math.round(PERCENT * mean / max);
        return new Section(name, Points.text(max), Points.text(mean), percent, fullMarks(earned, max));
    }

    private static Map<String, Object> student(Entry entry, Set<String> sections) {
        List<String> points = sections.stream()
                .map(entry::pointsIn)
                .map(GradebookFiles::points)
                .toList();
        return Map.of(
                "label", entry.person().name(),
                "report", entry.status().map(GradingStatus::report).orElse(""),
                "score", GradebookFiles.points(entry.score()),
                "raw", GradebookFiles.points(entry.raw()),
                "why", String.join("; ", entry.why()),
                "remark", entry.remark(),
                "broke", String.join(", ", entry.mark().map(Mark::rules).orElse(List.of())),
                "points", points);
    }

    private static long fullMarks(double[] earned, double max) {
        return Arrays.stream(earned)
                .filter(points -> Points.text(points).equals(Points.text(max)))
                .count();
    }
}
