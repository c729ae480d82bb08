package crashlab.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/**
 * One item of "To look into".
 *
 * @param label whom it is about; empty if it is about the class
 * @param report the link to their report; empty if there is none
 */
public record ReviewItem(String label, String report, List<String> causes) {
    /** The class's first, then who gets which grade, then what was wrong with a submission. */
    public static List<ReviewItem> all(List<String> general, List<Entry> entries, List<GradingStatus> statuses) {
        List<ReviewItem> items = new ArrayList<>();
        general.forEach(text -> items.add(new ReviewItem("", "", List.of(text))));
        for (Entry entry : entries) {
            List<String> causes = entry.match().unsettled() ? List.of(entry.remark()) : entry.doubts();
            if (!causes.isEmpty()) {
                items.add(new ReviewItem(
                        entry.person().label(),
                        entry.status().map(GradingStatus::report).orElse(""),
                        causes));
            }
        }
        String absent = entries.stream()
                .filter(entry -> entry.status().isEmpty() && !entry.match().unsettled())
                .map(entry -> entry.person().label())
                .collect(joining("; "));
        if (!absent.isEmpty()) {
            items.add(new ReviewItem(
                    "", "", List.of("These have handed in nothing, so their raw score is 0: " + absent)));
        }
        statuses.stream()
                .filter(status -> !status.concerns().isEmpty())
                .forEach(status ->
                        items.add(new ReviewItem(status.handIn().label(), status.report(), status.concerns())));
        return items;
    }
}
