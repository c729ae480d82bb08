package crashlab.gradebook;

import static java.util.stream.Collectors.joining;

import crashlab.download.HandIn;
import crashlab.replay.text.Excerpt;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where one submission stands after a run.
 *
 * @param folder the name of its folder of reports
 * @param mark null if it could not be graded, which is no zero
 * @param problem why not
 * @param earlier whether an earlier run graded it
 * @param handedIn when the last of what was graded came in, if the download says
 */
public record GradingStatus(
        HandIn handIn,
        String folder,
        @Nullable Mark mark,
        String problem,
        boolean earlier,
        Optional<Temporal> handedIn) {
    /** The folder that holds each submission's folder of reports. */
    public static final String REPORTS = "reports";

    public static final String REPORT = "report.txt";

    /** Each doubt, and each cause of a part that did not run. */
    List<String> concerns() {
        return Stream.of(handIn.doubts(), mark == null ? List.of("not graded: " + problem) : mark.concerns())
                .flatMap(List::stream)
                .toList();
    }

    /** What staff should notice, in brief. */
    String remark() {
        return Stream.of(
                        handIn.late() ? "late" : "",
                        mark == null
                                ? "not graded: " + problem
                                : !mark.testable()
                                        ? "nothing could be run"
                                        : concerns().isEmpty() ? "" : "see 'To look into'")
                .filter(each -> !each.isEmpty())
                .collect(joining("; "));
    }

    /** For the terminal. */
    public String line() {
        String remark = earlier ? "graded earlier" : remark();
        return (Excerpt.of(handIn.label(), 80) + ": "
                        + (mark == null
                                ? remark
                                : Points.text(mark.score()) + (remark.isEmpty() ? "" : " (" + remark + ")")))
                .replace('\n', ' ');
    }

    /** Its path from the class report; empty if it has none. */
    public String report() {
        return mark == null ? "" : REPORTS + "/" + folder + "/" + REPORT;
    }
}
